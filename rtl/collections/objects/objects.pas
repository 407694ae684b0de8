// Turbo Pascal's basic objects: streams, collections, resource files and string lists.
unit Objects;

{$mode objfpc}{$H-}{$I-}{$Q-}{$R-}

interface

const
  // Stream status: no error.
  stOk = 0;
  // Stream status: the file cannot be used.
  stError = -1;
  // Stream status: it could not be made.
  stInitError = -2;
  // Stream status: a read went past the end.
  stReadError = -3;
  // Stream status: a write failed.
  stWriteError = -4;
  // Stream status: Get met an unregistered type.
  stGetError = -5;
  // Stream status: Put met an unregistered type.
  stPutError = -6;
  // Stream status: a seek failed.
  stSeekError = -7;
  // Stream status: Open failed.
  stOpenError = -8;
  // Makes a new file.
  stCreate = $3C00;
  // Opens a file for reading.
  stOpenRead = $3D00;
  // Opens a file for writing.
  stOpenWrite = $3D01;
  // Opens a file for reading and writing.
  stOpen = $3D02;
  // Collection error: an index is out of range.
  coIndexError = -1;
  // Collection error: it cannot grow.
  coOverflow = -2;
  // The size of the head of a method table in Turbo Pascal.
  vmtHeaderSize = 8;
  // The length of a TByteArray.
  MaxBytes = 16777216;
  // The length of a TWordArray.
  MaxWords = MaxBytes div SizeOf(Word);
  // The length of a TPointerArray.
  MaxPtrs = MaxBytes div SizeOf(Pointer);
  // The most items in a collection.
  MaxCollectionSize = MaxPtrs;
  // The most items in a collection that Turbo Pascal can load.
  MaxTPCompatibleCollectionSize = 16380;
  // The most bytes in one read.
  MaxReadBytes = High(LongInt);

type
  // A set of characters.
  TCharSet = set of Char;
  // A pointer to a set of characters.
  PCharSet = ^TCharSet;
  // Memory seen as bytes.
  TByteArray = array[0..MaxBytes - 1] of Byte;
  // A pointer to bytes.
  PByteArray = ^TByteArray;
  // Memory seen as words.
  TWordArray = array[0..MaxWords - 1] of Word;
  // A pointer to words.
  PWordArray = ^TWordArray;
  // Memory seen as pointers.
  TPointerArray = array[0..MaxPtrs - 1] of Pointer;
  // A pointer to pointers.
  PPointerArray = ^TPointerArray;
  // The items of a collection.
  TItemList = array[0..MaxCollectionSize - 1] of Pointer;
  // A pointer to the items of a collection.
  PItemList = ^TItemList;
  // A pointer to a short string.
  PString = PShortString;
  // A file's name.
  FNameStr = ShortString;
  // A file's name, ending in #0.
  AsciiZ = array[0..255] of Char;
  // An unsigned count.
  Sw_Word = Cardinal;
  // A signed count.
  Sw_Integer = LongInt;
  // The bytes of a word.
  WordRec = packed record
    Lo, Hi: Byte;
  end;
  // The words of a LongInt.
  LongRec = packed record
    Lo, Hi: Word;
  end;
  // The halves of a DOS pointer.
  PtrRec = packed record
    Ofs, Seg: Word;
  end;
  // A pointer to a stream registration.
  PStreamRec = ^TStreamRec;
  // Tells streams how to read and write a type of objects.
  TStreamRec = packed record
    // The number that marks the type in a stream.
    ObjType: Sw_Word;
    // The type's TypeOf.
    VmtLink: Pointer;
    // The addresses of its Load constructor and its Store method.
    Load, Store: CodePointer;
    // The registration before this one.
    Next: PStreamRec;
  end;
  // A run of consecutively numbered strings in a string list.
  TStrIndexRec = packed record
    // The first string's number.
    Key: Sw_Word;
    // How many strings there are, and where they start.
    Count, Offset: Word;
  end;
  // The index of a string list.
  TStrIndex = array[0..9999] of TStrIndexRec;
  // A pointer to the index of a string list.
  PStrIndex = ^TStrIndex;

  // A pointer to a TPoint.
  PPoint = ^TPoint;
  // A place on the screen.
  TPoint = object
    // The column and the row.
    X, Y: Sw_Integer;
  end;

  // A pointer to a TRect.
  PRect = ^TRect;
  // A rectangle that includes its top left corner but not its bottom right one.
  TRect = object
    // The top left and bottom right corners.
    A, B: TPoint;
    // Whether it has no area.
    function Empty: Boolean;
    // Whether R has the same corners.
    function Equals(R: TRect): Boolean;
    // Whether a point lies inside.
    function Contains(P: TPoint): Boolean;
    // Takes the corners of R.
    procedure Copy(R: TRect);
    // Grows to cover R too.
    procedure Union(R: TRect);
    // Shrinks to what it shares with R.
    procedure Intersect(R: TRect);
    // Shifts both corners.
    procedure Move(ADX, ADY: Sw_Integer);
    // Moves every side outwards.
    procedure Grow(ADX, ADY: Sw_Integer);
    // Sets the corners.
    procedure Assign(XA, YA, XB, YB: Sw_Integer);
  end;

  // A pointer to a TObject.
  PObject = ^TObject;
  // The ancestor of all objects that streams and collections handle.
  TObject = object
    // Clears all fields.
    constructor Init;
    // Destroys an object that is on the heap.
    procedure Free;
    // Whether the object is of the type whose TypeOf is P, or of a descendant.
    function Is_Object(P: Pointer): Boolean;
    // Cleans up.
    destructor Done; virtual;
  end;

  {$I streamsh.inc}
  {$I listsh.inc}

var
  // The handle of a closed file.
  InvalidHandle: THandle = -1;
  // Nil, or the address of a procedure(var S: TStream) that hears of every stream error.
  StreamError: CodePointer = nil;
  // The TPCompatible of a new stream.
  DefaultTPCompatible: Boolean = False;
  // The stream registration of TCollection.
  RCollection: TStreamRec = (ObjType: 50; VmtLink: TypeOf(TCollection); Load: @TCollection.Load;
    Store: @TCollection.Store; Next: nil);
  // The stream registration of TStringCollection.
  RStringCollection: TStreamRec = (ObjType: 51; VmtLink: TypeOf(TStringCollection); Load: @TStringCollection.Load;
    Store: @TStringCollection.Store; Next: nil);
  // The stream registration of TStrCollection.
  RStrCollection: TStreamRec = (ObjType: 69; VmtLink: TypeOf(TStrCollection); Load: @TStrCollection.Load;
    Store: @TStrCollection.Store; Next: nil);
  // The stream registration of TStringList.
  RStringList: TStreamRec = (ObjType: 52; VmtLink: TypeOf(TStringList); Load: @TStringList.Load;
    Store: nil; Next: nil);
  // The stream registration of TStrListMaker.
  RStrListMaker: TStreamRec = (ObjType: 52; VmtLink: TypeOf(TStrListMaker); Load: nil;
    Store: @TStrListMaker.Store; Next: nil);

// Runs a constructor without parameters on Obj, or on a new object of the type VMT. Gives the object, or nil after Fail.
function CallVoidConstructor(Ctor: CodePointer; Obj: Pointer; VMT: Pointer): Pointer;
// Like CallVoidConstructor, with one pointer or var parameter.
function CallPointerConstructor(Ctor: CodePointer; Obj: Pointer; VMT: Pointer; Param1: Pointer): Pointer;
// Calls a procedure method without parameters. Gives nil.
function CallVoidMethod(Method: CodePointer; Obj: Pointer): Pointer;
// Calls a procedure method with one pointer or var parameter. Gives nil.
function CallPointerMethod(Method: CodePointer; Obj: Pointer; Param1: Pointer): Pointer;
// Calls the local procedure without parameters whose address was just taken; Frame is not needed. Gives nil.
function CallVoidLocal(Func: CodePointer; Frame: Pointer): Pointer;
// Like CallVoidLocal, with one pointer parameter.
function CallPointerLocal(Func: CodePointer; Frame: Pointer; Param1: Pointer): Pointer;
// Like CallVoidLocal, for a procedure inside a method.
function CallVoidMethodLocal(Func: CodePointer; Frame: Pointer; Obj: Pointer): Pointer;
// Like CallPointerLocal, for a procedure inside a method.
function CallPointerMethodLocal(Func: CodePointer; Frame: Pointer; Obj: Pointer; Param1: Pointer): Pointer;
// A copy of a string on the heap; nil if it is empty.
function NewStr(const S: ShortString): PString;
// Frees a string from NewStr.
procedure DisposeStr(P: PString);
// Replaces a string from NewStr with another.
procedure SetStr(var p: PString; const s: ShortString);
// Stops the program with run-time error 211; the body of a method that must be overridden.
procedure Abstract;
// Registers this unit's collections with the streams.
procedure RegisterObjects;
// Lets streams read and write a type of objects.
procedure RegisterType(var S: TStreamRec);
// The 32-bit product of two 16-bit numbers.
function LongMul(X, Y: SmallInt): LongInt;
// The 16-bit quotient of a 32-bit and a 16-bit number.
function LongDiv(X: LongInt; Y: SmallInt): SmallInt;

implementation

type
  // The head of an object's method table.
  PObjectTable = ^TObjectTable;
  TObjectTable = record
    Size, NegatedSize: SizeInt;
    Parent: ^PObjectTable;
  end;

  // Self comes before the declared parameters, and a local routine's frame after them (docs/runtime.md).
  TPointerProcedure = procedure(A: Pointer);
  TPairProcedure = procedure(A, B: Pointer);
  TVoidConstructor = function(A: Pointer): Boolean;
  TPointerPredicate = function(A, B: Pointer): Boolean;

var
  Registered: PStreamRec;

function Smaller(A, B: LongInt): LongInt; inline;
begin
  Result := A;
  if B < A then
    Result := B;
end;

function Larger(A, B: LongInt): LongInt; inline;
begin
  Result := A;
  if B > A then
    Result := B;
end;

// Does what precedes a constructor's body, for a descendant of TObject.
function Prepared(Obj: Pointer; Table: PObjectTable): Pointer;
begin
  Result := Obj;
  if Table = nil then
    Exit;
  if Obj = nil then
    Result := GetMem(Table^.Size);
  FillChar(Result^, Table^.Size, 0);
  PPointer(Result)^ := Table;
end;

function Constructed(Instance, Given: Pointer; Succeeded: Boolean): Pointer;
begin
  if Succeeded then
    Exit(Instance);
  if Given = nil then
    FreeMem(Instance);
  Result := nil;
end;

// The test may take the address of a local routine of its own, so the frame is put back after it.
function Satisfies(Item: Pointer; Test: CodePointer): Boolean;
var
  Frame: Pointer;
begin
  Frame := kp_LocalFrame;
  Result := TPointerPredicate(Test)(Item, Frame);
  kp_LocalFrame := Frame;
end;

function CallVoidConstructor(Ctor: CodePointer; Obj: Pointer; VMT: Pointer): Pointer;
begin
  Result := Prepared(Obj, VMT);
  Result := Constructed(Result, Obj, TVoidConstructor(Ctor)(Result));
end;

function CallPointerConstructor(Ctor: CodePointer; Obj: Pointer; VMT: Pointer; Param1: Pointer): Pointer;
begin
  Result := Prepared(Obj, VMT);
  Result := Constructed(Result, Obj, TPointerPredicate(Ctor)(Result, Param1));
end;

function CallVoidMethod(Method: CodePointer; Obj: Pointer): Pointer;
begin
  TPointerProcedure(Method)(Obj);
  Result := nil;
end;

function CallPointerMethod(Method: CodePointer; Obj: Pointer; Param1: Pointer): Pointer;
begin
  TPairProcedure(Method)(Obj, Param1);
  Result := nil;
end;

function CallVoidLocal(Func: CodePointer; Frame: Pointer): Pointer;
begin
  Frame := kp_LocalFrame;
  Result := CallVoidMethod(Func, Frame);
  kp_LocalFrame := Frame;
end;

function CallPointerLocal(Func: CodePointer; Frame: Pointer; Param1: Pointer): Pointer;
begin
  Frame := kp_LocalFrame;
  Result := CallPointerMethod(Func, Param1, Frame);
  kp_LocalFrame := Frame;
end;

function CallVoidMethodLocal(Func: CodePointer; Frame: Pointer; Obj: Pointer): Pointer;
begin
  Result := CallVoidLocal(Func, Frame);
end;

function CallPointerMethodLocal(Func: CodePointer; Frame: Pointer; Obj: Pointer; Param1: Pointer): Pointer;
begin
  Result := CallPointerLocal(Func, Frame, Param1);
end;

function NewStr(const S: ShortString): PString;
begin
  if S = '' then
    Exit(nil);
  Result := GetMem(Length(S) + 1);
  Move(S, Result^, Length(S) + 1);
end;

procedure DisposeStr(P: PString);
begin
  FreeMem(P);
end;

procedure Abstract;
begin
  RunError(211);
end;

procedure RegisterObjects;
begin
  RegisterType(RCollection);
  RegisterType(RStringCollection);
  RegisterType(RStrCollection);
end;

function LongMul(X, Y: SmallInt): LongInt;
begin
  Result := LongInt(X) * Y;
end;

function LongDiv(X: LongInt; Y: SmallInt): SmallInt;
begin
  Result := SmallInt(X div Y);
end;

procedure SetStr(var p: PString; const s: ShortString);
var
  Old: PString;
begin
  Old := p;
  p := NewStr(s);
  DisposeStr(Old);
end;

procedure RegisterType(var S: TStreamRec);
var
  Known: PStreamRec;
begin
  Known := Registered;
  while (Known <> nil) and (Known <> @S) do
    Known := Known^.Next;
  if Known <> nil then
    Exit;
  S.Next := Registered;
  Registered := @S;
end;

function TRect.Empty: Boolean;
begin
  Result := (A.X >= B.X) or (A.Y >= B.Y);
end;

function TRect.Equals(R: TRect): Boolean;
begin
  Result := CompareByte(Self, R, SizeOf(TRect)) = 0;
end;

function TRect.Contains(P: TPoint): Boolean;
var
  Pixel: TRect;
begin
  Pixel.Assign(P.X, P.Y, P.X + 1, P.Y + 1);
  Pixel.Intersect(Self);
  Result := not Pixel.Empty;
end;

procedure TRect.Copy(R: TRect);
begin
  A := R.A;
  B := R.B;
end;

procedure TRect.Union(R: TRect);
begin
  Assign(Smaller(A.X, R.A.X), Smaller(A.Y, R.A.Y), Larger(B.X, R.B.X), Larger(B.Y, R.B.Y));
end;

procedure TRect.Intersect(R: TRect);
begin
  Assign(Larger(A.X, R.A.X), Larger(A.Y, R.A.Y), Smaller(B.X, R.B.X), Smaller(B.Y, R.B.Y));
  if Empty then
    Assign(0, 0, 0, 0);
end;

procedure TRect.Move(ADX, ADY: Sw_Integer);
begin
  Assign(A.X + ADX, A.Y + ADY, B.X + ADX, B.Y + ADY);
end;

procedure TRect.Grow(ADX, ADY: Sw_Integer);
begin
  Assign(A.X - ADX, A.Y - ADY, B.X + ADX, B.Y + ADY);
  if Empty then
    Assign(0, 0, 0, 0);
end;

procedure TRect.Assign(XA, YA, XB, YB: Sw_Integer);
begin
  A.X := XA;
  A.Y := YA;
  B.X := XB;
  B.Y := YB;
end;

constructor TObject.Init;
begin
  FillChar(PByte(@Self)[SizeOf(Pointer)], PObjectTable(TypeOf(Self))^.Size - SizeOf(Pointer), 0);
end;

procedure TObject.Free;
begin
  Dispose(PObject(@Self), Done);
end;

function TObject.Is_Object(P: Pointer): Boolean;
var
  Table: PObjectTable;
begin
  Table := TypeOf(Self);
  while (Table <> P) and (Table^.Parent <> nil) do
    Table := Table^.Parent^;
  Result := Table = P;
end;

destructor TObject.Done;
begin
end;

{$I streams.inc}
{$I collections.inc}
{$I resources.inc}

end.
