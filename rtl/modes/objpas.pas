// What modes objfpc and delphi add to System: a 32-bit Integer, generic basics and Delphi's names.
unit ObjPas;

{$mode objfpc}{$H+}{$I-}

interface

const
  // The greatest Integer.
  MaxInt = MaxLongint;

type
  // The default integer, of 32 bits.
  Integer = LongInt;
  // A pointer to an Integer.
  PInteger = ^Integer;
  // A pointer to an AnsiString.
  PString = PAnsiString;
  // A signed 32-bit integer.
  FixedInt = Int32;
  // An unsigned 32-bit integer.
  FixedUInt = UInt32;
  // Lets memory be indexed as Integer values.
  IntegerArray = array[0..$EFFFFFF] of Integer;
  // The same as IntegerArray.
  TIntegerArray = IntegerArray;
  // A pointer to such an array.
  PIntegerArray = ^IntegerArray;
  // Lets memory be indexed as Pointer values.
  PointerArray = array[0..$1FFFFFFE] of Pointer;
  // The same as PointerArray.
  TPointerArray = PointerArray;
  // A pointer to such an array.
  PPointerArray = ^PointerArray;
  {$scopedenums on}
  // The orders of the bytes in a number.
  TEndian = (Little, Big);
  {$scopedenums off}
  // A dynamic array.
  generic TArray<T> = array of T;

  // Steps through the values of a collection.
  generic IEnumerator<T> = interface
    function GetCurrent: T;
    function MoveNext: Boolean;
    procedure Reset;
    property Current: T read GetCurrent;
  end;

  // A collection that for-in can step through.
  generic IEnumerable<T> = interface
    function GetEnumerator: specialize IEnumerator<T>;
  end;

var
  // The base class of exceptions, once SysUtils is in use.
  ExceptionClass: TClass;

{$i ../system/language/resourcesh.inc}

// Gives a file variable its name.
procedure AssignFile(out F: file; const Name: RawByteString);
// Gives a file variable its name.
procedure AssignFile(out F: file; const Name: UnicodeString);
// Gives a file variable its name.
procedure AssignFile(out F: file; Name: PChar);
// Gives a file variable its name.
procedure AssignFile(out F: file; Name: Char);
// Gives a file variable its name.
procedure AssignFile(out F: TypedFile; const Name: RawByteString);
// Gives a file variable its name.
procedure AssignFile(out F: TypedFile; const Name: UnicodeString);
// Gives a file variable its name.
procedure AssignFile(out F: TypedFile; Name: PChar);
// Gives a file variable its name.
procedure AssignFile(out F: TypedFile; Name: Char);
// Gives a file variable its name.
procedure AssignFile(out F: Text; const Name: RawByteString);
// Gives a text file variable its name and code page.
procedure AssignFile(out F: Text; const Name: RawByteString; ACodePage: TSystemCodePage);
// Gives a file variable its name.
procedure AssignFile(out F: Text; const Name: UnicodeString);
// Gives a text file variable its name and code page.
procedure AssignFile(out F: Text; const Name: UnicodeString; ACodePage: TSystemCodePage);
// Gives a file variable its name.
procedure AssignFile(out F: Text; Name: PChar);
// Gives a text file variable its name and code page.
procedure AssignFile(out F: Text; Name: PChar; ACodePage: TSystemCodePage);
// Gives a file variable its name.
procedure AssignFile(out F: Text; Name: Char);
// Gives a text file variable its name and code page.
procedure AssignFile(out F: Text; Name: Char; ACodePage: TSystemCodePage);
// Closes a file.
procedure CloseFile(var F: file); iocheck;
// Closes a file.
procedure CloseFile(var F: Text); iocheck;
// The argument in position Param; for 0, the program's path.
function ParamStr(Param: Integer): AnsiString;

implementation

{$i ../system/language/resources.inc}

procedure AssignFile(out F: file; const Name: RawByteString);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: file; const Name: UnicodeString);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: file; Name: PChar);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: file; Name: Char);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: TypedFile; const Name: RawByteString);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: TypedFile; const Name: UnicodeString);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: TypedFile; Name: PChar);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: TypedFile; Name: Char);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: Text; const Name: RawByteString);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: Text; const Name: RawByteString; ACodePage: TSystemCodePage);
begin
  Assign(F, Name);
  SetTextCodePage(F, ACodePage);
end;

procedure AssignFile(out F: Text; const Name: UnicodeString);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: Text; const Name: UnicodeString; ACodePage: TSystemCodePage);
begin
  Assign(F, Name);
  SetTextCodePage(F, ACodePage);
end;

procedure AssignFile(out F: Text; Name: PChar);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: Text; Name: PChar; ACodePage: TSystemCodePage);
begin
  Assign(F, Name);
  SetTextCodePage(F, ACodePage);
end;

procedure AssignFile(out F: Text; Name: Char);
begin
  Assign(F, Name);
end;

procedure AssignFile(out F: Text; Name: Char; ACodePage: TSystemCodePage);
begin
  Assign(F, Name);
  SetTextCodePage(F, ACodePage);
end;

procedure CloseFile(var F: file);
begin
  Close(F);
end;

procedure CloseFile(var F: Text);
begin
  Close(F);
end;

function ParamStr(Param: Integer): AnsiString;
begin
  Result := kp_Argument(Param);
end;

end.
