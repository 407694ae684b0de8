// GUIDs, and asking objects for interfaces.

const
  GuidLayout: PChar = '{xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx}';

// Turns the first three fields between this machine's byte order and Endian.
function InByteOrder(const GUID: TGUID; Endian: TEndian): TGUID;
begin
  Result := GUID;
  if Endian = CPUEndian then
    Exit;
  Result.D1 := SwapEndian(GUID.D1);
  Result.D2 := SwapEndian(GUID.D2);
  Result.D3 := SwapEndian(GUID.D3);
end;

function CreateGUID(out GUID: TGUID): Integer;
begin
  if Assigned(OnCreateGUID) then
    Exit(OnCreateGUID(GUID));
  kp_RandomBytes(@GUID, SizeOf(GUID));
  GUID.D3 := GUID.D3 and $0FFF or $4000;
  GUID.D4[0] := GUID.D4[0] and $3F or $80;
  Result := 0;
end;

function TryStringToGUID(const S: string; out GUID: TGUID): Boolean;
var
  Raw: array[0..15] of Byte;
  I, Count, Digit: Integer;
begin
  Result := False;
  if Length(S) <> StrLen(GuidLayout) then
    Exit;
  FillChar(Raw, SizeOf(Raw), 0);
  Count := 0;
  for I := 1 to Length(S) do
    if GuidLayout[I - 1] = 'x' then
    begin
      Digit := Pos(AsciiUpper(S[I]), '0123456789ABCDEF') - 1;
      if Digit < 0 then
        Exit;
      Raw[Count div 2] := Raw[Count div 2] shl 4 + Digit;
      Inc(Count);
    end
    else if S[I] <> GuidLayout[I - 1] then
      Exit;
  GUID := InByteOrder(PGUID(@Raw)^, TEndian.Big);
  Result := True;
end;

function StringToGUID(const S: string): TGUID;
begin
  if not TryStringToGUID(S, Result) then
    ConvertError(SInvalidGUID, S);
end;

function GUIDToString(const GUID: TGUID): string;
var
  Tail: string;
begin
  Tail := IntToHex(SwapEndian(PQWord(@GUID.D4)^));
  Result := '{' + IntToHex(GUID.D1) + '-' + IntToHex(GUID.D2) + '-' + IntToHex(GUID.D3) + '-' + Copy(Tail, 1, 4) +
    '-' + Copy(Tail, 5, 12) + '}';
end;

function IsEqualGUID(const GUID1, GUID2: TGUID): Boolean;
begin
  Result := CompareMem(@GUID1, @GUID2, SizeOf(TGUID));
end;

function GuidCase(const GUID: TGUID; const List: array of TGUID): Integer;
begin
  Result := High(List);
  while (Result >= 0) and not IsEqualGUID(GUID, List[Result]) do
    Dec(Result);
end;

function Supports(const Instance: IInterface; const AClass: TClass; out Obj): Boolean;
begin
  Result := Supports(Instance, IObjectInstance, Obj) and (TObject(Obj) is AClass);
end;

function Supports(const Instance: IInterface; const IID: TGUID; out Intf): Boolean;
begin
  Result := (Instance <> nil) and (Instance.QueryInterface(IID, Intf) = S_OK);
end;

function Supports(const Instance: TObject; const IID: TGUID; out Intf): Boolean;
var
  Unknown: Pointer;
begin
  if Instance = nil then
    Exit(False);
  // The object's own QueryInterface comes first, reached without counting a reference that would free it.
  if Instance.GetInterfaceWeak(IUnknown, Unknown) and Supports(IUnknown(Unknown), IID, Intf) then
    Exit(True);
  Result := Instance.GetInterface(IID, Intf);
end;

function Supports(const Instance: TObject; const IID: ShortString; out Intf): Boolean;
begin
  Result := (Instance <> nil) and Instance.GetInterfaceByStr(IID, Intf);
end;

function Supports(const Instance: IInterface; const AClass: TClass): Boolean;
var
  Obj: TObject;
begin
  Result := Supports(Instance, AClass, Obj);
end;

function Supports(const Instance: IInterface; const IID: TGUID): Boolean;
var
  Intf: IInterface;
begin
  Result := Supports(Instance, IID, Intf);
end;

function Supports(const Instance: TObject; const IID: TGUID): Boolean;
var
  Intf: IInterface;
begin
  Result := Supports(Instance, IID, Intf);
end;

function Supports(const Instance: TObject; const IID: ShortString): Boolean;
begin
  Result := (Instance <> nil) and Supports(Instance.ClassType, IID);
end;

function Supports(const AClass: TClass; const IID: TGUID): Boolean;
begin
  Result := (AClass <> nil) and (AClass.GetInterfaceEntry(IID) <> nil);
end;

function Supports(const AClass: TClass; const IID: ShortString): Boolean;
begin
  Result := (AClass <> nil) and (AClass.GetInterfaceEntryByStr(IID) <> nil);
end;

class function TGuidHelper.Create(const Data; DataEndian: TEndian): TGUID;
begin
  Result := InByteOrder(PGUID(@Data)^, DataEndian);
end;

class function TGuidHelper.Create(const Data; BigEndian: Boolean): TGUID;
begin
  Result := InByteOrder(PGUID(@Data)^, TEndian(Ord(BigEndian)));
end;

class function TGuidHelper.Create(const Data: array of Byte; StartIndex: Cardinal; BigEndian: Boolean): TGUID;
begin
  if SizeInt(StartIndex) + SizeOf(TGUID) > Length(Data) then
    raise EArgumentException.Create('A GUID needs 16 bytes');
  Result := Create(Data[StartIndex], BigEndian);
end;

class function TGuidHelper.Create(const Data: TBytes; DataEndian: TEndian): TGUID;
begin
  Result := Create(Data, 0, DataEndian);
end;

class function TGuidHelper.Create(const Data: TBytes; StartIndex: Cardinal; DataEndian: TEndian): TGUID;
begin
  Result := Create(Data, StartIndex, DataEndian = TEndian.Big);
end;

class function TGuidHelper.Create(const S: string): TGUID;
begin
  Result := StringToGUID(S);
end;

// Each number gives its low bits, so signed and unsigned ones come out alike.
function Assembled(D1, D2, D3: Int64; const D4: array of Byte): TGUID;
begin
  Result.D1 := Cardinal(D1);
  Result.D2 := Word(D2);
  Result.D3 := Word(D3);
  Move(D4[0], Result.D4, SizeOf(Result.D4));
end;

class function TGuidHelper.Create(A: Integer; B, C: SmallInt; const D: TBytes): TGUID;
begin
  if Length(D) <> SizeOf(Result.D4) then
    raise EArgumentException.Create('The last field of a GUID needs 8 bytes');
  Result := Assembled(A, B, C, D);
end;

class function TGuidHelper.Create(A: Integer; B, C: SmallInt; D, E, F, G, H, I, J, K: Byte): TGUID;
begin
  Result := Assembled(A, B, C, [D, E, F, G, H, I, J, K]);
end;

class function TGuidHelper.Create(A: Cardinal; B, C: Word; D, E, F, G, H, I, J, K: Byte): TGUID;
begin
  Result := Assembled(A, B, C, [D, E, F, G, H, I, J, K]);
end;

class function TGuidHelper.NewGuid: TGUID;
begin
  CreateGUID(Result);
end;

function TGuidHelper.ToByteArray(DataEndian: TEndian): TBytes;
var
  Ordered: TGUID;
begin
  Ordered := InByteOrder(Self, DataEndian);
  Result := BytesAt(@Ordered, SizeOf(Ordered));
end;

function TGuidHelper.ToString(SkipBrackets: Boolean): string;
begin
  Result := Copy(GUIDToString(Self), 1 + Ord(SkipBrackets), 38 - 2 * Ord(SkipBrackets));
end;
