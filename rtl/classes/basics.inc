// Small routines of Classes: observers, points and text.

function ObserverOf(AObserver: TObject): Pointer;
begin
  if not AObserver.GetInterface(SGUIDObserver, Result) then
    raise EObserver.CreateFmt(SErrNotObserver, [AObserver.ClassName]);
end;

procedure AttachObserver(var Observers: TFPList; AObserver: TObject);
var
  Observer: Pointer;
begin
  Observer := ObserverOf(AObserver);
  if Observers = nil then
    Observers := TFPList.Create;
  Observers.Add(Observer);
end;

procedure DetachObserver(Observers: TFPList; AObserver: TObject);
var
  Observer: Pointer;
begin
  Observer := ObserverOf(AObserver);
  if Observers <> nil then
    Observers.Remove(Observer);
end;

procedure NotifyObservers(Observers: TFPList; Sender: TObject; Operation: TFPObservedOperation;
  Data: Pointer);
var
  I: Integer;
begin
  if Observers <> nil then
    for I := Observers.Count - 1 downto 0 do
      if I < Observers.Count then
        IFPObserver(Observers[I]).FPOObservedChanged(Sender, Operation, Data);
end;

// Whether the list that is being read has another item. If not, this reads the list's end.
function HasListItem(Reader: TReader): Boolean;
begin
  Result := not Reader.EndOfList;
  if not Result then
    Reader.ReadListEnd;
end;

type
  TProperties = array of PPropInfo;

function PropertiesOf(Instance: TObject): TProperties;
begin
  Result := nil;
  SetLength(Result, GetTypeData(Instance.ClassInfo)^.PropCount);
  if Result <> nil then
    GetPropInfos(Instance.ClassInfo, PPropList(Result));
end;

// Returns -1 for a character that is no hexadecimal digit.
function HexDigitValue(C: Char): Integer;
begin
  case C of
    '0'..'9': Result := Ord(C) - Ord('0');
    'a'..'f': Result := Ord(C) - Ord('a') + 10;
    'A'..'F': Result := Ord(C) - Ord('A') + 10;
  else
    Result := -1;
  end;
end;

function Point(AX, AY: Integer): TPoint;
begin
  Result.X := AX;
  Result.Y := AY;
end;

function SmallPoint(AX, AY: SmallInt): TSmallPoint;
begin
  Result.X := AX;
  Result.Y := AY;
end;

function Rect(ALeft, ATop, ARight, ABottom: Integer): TRect;
begin
  Result := Types.Rect(ALeft, ATop, ARight, ABottom);
end;

function Bounds(ALeft, ATop, AWidth, AHeight: Integer): TRect;
begin
  Result := Types.Bounds(ALeft, ATop, AWidth, AHeight);
end;

function PointsEqual(const P1, P2: TPoint): Boolean;
begin
  Result := (P1.X = P2.X) and (P1.Y = P2.Y);
end;

function PointsEqual(const P1, P2: TSmallPoint): Boolean;
begin
  Result := (P1.X = P2.X) and (P1.Y = P2.Y);
end;

function InvalidPoint(X, Y: Integer): Boolean;
begin
  Result := (X = -1) and (Y = -1);
end;

function InvalidPoint(const At: TPoint): Boolean;
begin
  Result := InvalidPoint(At.X, At.Y);
end;

function InvalidPoint(const At: TSmallPoint): Boolean;
begin
  Result := InvalidPoint(At.X, At.Y);
end;

function LineStart(Buffer, BufPos: PChar): PChar;
begin
  Result := BufPos;
  while (Result > Buffer) and (Result[-1] <> #10) do
    Dec(Result);
end;

procedure BinToHex(BinValue, HexValue: PChar; BinBufSize: Integer);
const
  Digits: array[0..15] of Char = '0123456789ABCDEF';
var
  I: Integer;
begin
  for I := 0 to BinBufSize - 1 do
  begin
    HexValue[2 * I] := Digits[Ord(BinValue[I]) shr 4];
    HexValue[2 * I + 1] := Digits[Ord(BinValue[I]) and 15];
  end;
end;

function HexToBin(HexValue, BinValue: PChar; BinBufSize: Integer): Integer;
begin
  Result := 0;
  while (Result < BinBufSize) and (HexDigitValue(HexValue[0]) >= 0) and (HexDigitValue(HexValue[1]) >= 0) do
  begin
    BinValue[Result] := Chr(HexDigitValue(HexValue[0]) * 16 + HexDigitValue(HexValue[1]));
    Inc(HexValue, 2);
    Inc(Result);
  end;
end;

function ExtractStrings(Separators, WhiteSpace: TSysCharSet; Content: PChar; Strings: TStrings;
  AddEmptyStrings: Boolean): Integer;
var
  Start: PChar;
  Quote: Char;
  Part: string;
begin
  Result := 0;
  if Content = nil then
    Exit;
  Separators := Separators + [#10, #13] - ['''', '"'];
  while Content^ <> #0 do
  begin
    while (Content^ <> #0) and (Content^ in WhiteSpace) do
      Inc(Content);
    Start := Content;
    Quote := #0;
    while (Content^ <> #0) and ((Quote <> #0) or not (Content^ in Separators)) do
    begin
      if Content^ = Quote then
        Quote := #0
      else if (Quote = #0) and (Content^ in ['''', '"']) then
        Quote := Content^;
      Inc(Content);
    end;
    if (Content > Start) or AddEmptyStrings then
    begin
      SetString(Part, Start, Content - Start);
      if Strings <> nil then
        Strings.Add(Part);
      Inc(Result);
    end;
    if Content^ <> #0 then
      Inc(Content);
  end;
end;

function SameMethod(const A, B: TMethod): Boolean;
begin
  Result := (A.Code = B.Code) and (A.Data = B.Data);
end;

function ImplementorOf(const Intf: IInterface): TComponent;
var
  Reference: IInterfaceComponentReference;
begin
  if Supports(Intf, IInterfaceComponentReference, Reference) then
    Result := Reference.GetComponent
  else
    Result := nil;
end;

function ReadTaggedInteger(Driver: TAbstractObjectReader): Int64;
begin
  case Driver.ReadValue of
    vaInt8: Result := Driver.ReadInt8;
    vaInt16: Result := Driver.ReadInt16;
    vaInt32: Result := Driver.ReadInt32;
    vaInt64, vaQWord: Result := Driver.ReadInt64;
  else
    raise EReadError.Create(SInvalidPropertyValue);
  end;
end;
