// Tables that map code pages to Unicode and back. Naming a unit such as CP1252 registers its table.
unit Charset;

{$mode objfpc}{$H-}

interface

uses kpCodePages;

const
  // The extension of a binary table's file.
  BINARY_MAPPING_FILE_EXT = '.bcm';

type
  // A UTF-16 unit.
  TUnicodeChar = Word;
  // A pointer to UTF-16 units.
  TUnicodeString = ^TUnicodeChar;
  {$packenum 1}
  // Whether a code is a character, the first byte of one, or nothing.
  TUnicodeCharMappingFlag = (umf_noinfo, umf_leadbyte, umf_undefined, umf_unused);
  {$packenum default}
  // What a code of one or two bytes stands for.
  TUnicodeCharMapping = packed record
    Unicode: TUnicodeChar;
    Flag: TUnicodeCharMappingFlag;
    Reserved: Byte;
  end;
  // A pointer to a TUnicodeCharMapping.
  PUnicodeCharMapping = ^TUnicodeCharMapping;
  // The bytes of a character. Char2 is zero if it has only one.
  TReverseCharMapping = packed record
    Unicode: TUnicodeChar;
    Char1, Char2: Byte;
  end;
  // A pointer to a TReverseCharMapping.
  PReverseCharMapping = ^TReverseCharMapping;
  // A pointer to a TUnicodeMap.
  PUnicodeMap = ^TUnicodeMap;
  // A code page. Map has the codes up to LastChar, and ReverseMap is sorted by character. Unless InternalMap is set,
  // a registered one is freed when the program ends.
  TUnicodeMap = record
    CPName: string[20];
    CP: Word;
    Map: PUnicodeCharMapping;
    LastChar: LongInt;
    ReverseMap: PReverseCharMapping;
    ReverseMapLength: LongInt;
    Next: PUnicodeMap;
    InternalMap: Boolean;
  end;
  // The start of a binary table. The two maps follow, with these lengths in bytes.
  TSerializedMapHeader = packed record
    CPName: string[20];
    CP: Word;
    MapLength: LongWord;
    LastChar: LongInt;
    ReverseMapLength: LongWord;
  end;
  // Room for the tables of a single-byte code page.
  kp_TSingleByteMap = record
    Header: TUnicodeMap;
    Codes: array[Byte] of TUnicodeCharMapping;
    Characters: array[Byte] of TReverseCharMapping;
  end;

// Reads a mapping file in the text format of unicode.org. Nil if that fails.
function LoadUnicodeMapping(const CPName, F: string; CP: Word): PUnicodeMap;
// Reads the binary table CPName_le.bcm in a directory. Nil if that fails.
function LoadBinaryUnicodeMapping(const Directory, CPName: string): PUnicodeMap; overload;
// Reads a binary table from a file. Nil if that fails.
function LoadBinaryUnicodeMapping(const FileName: string): PUnicodeMap; overload;
// Copies a binary table from memory. Nil if it is malformed.
function LoadBinaryUnicodeMapping(const AData: Pointer; const ADataLength: Integer): PUnicodeMap; overload;
// Lets GetMap find a table.
procedure RegisterMapping(P: PUnicodeMap);
// Reads and registers a binary table.
function RegisterBinaryMapping(const Directory, CPName: string): Boolean;
// The table of exactly that name, or nil.
function GetMap(const S: string): PUnicodeMap; overload;
// The table of that code page, or nil.
function GetMap(CP: Word): PUnicodeMap; overload;
// Whether a table of that name is registered.
function MappingAvailable(const S: string): Boolean; overload;
// Whether a table of that code page is registered.
function MappingAvailable(CP: Word): Boolean; overload;
// The character of a byte.
function GetUnicode(C: Char; P: PUnicodeMap): TUnicodeChar; overload;
// Decodes bytes and returns the number of characters. With nil for ADest it only counts.
function GetUnicode(AAnsiStr: PChar; AAnsiLen: LongInt; AMap: PUnicodeMap; ADest: TUnicodeString): LongInt; overload;
// The bytes of a character, or '?'.
function GetAscii(C: TUnicodeChar; P: PUnicodeMap): string; overload;
// Stores those bytes and returns their number, or -1 if they do not fit. With nil for ABuffer it only counts.
function GetAscii(C: TUnicodeChar; P: PUnicodeMap; ABuffer: PChar; ABufferLen: LongInt): LongInt; overload;
// Builds and registers a single-byte table. The lower half is ASCII, but for the character in place of '%'.
procedure kp_RegisterCodePage(out Room: kp_TSingleByteMap; const Name: string; CP: Word; const UpperHalf: TUpperHalf;
  Percent: TUnicodeChar = Ord('%'));

implementation

const
  NoCharacter = $FFFF;

var
  Registered: PUnicodeMap;

// Where a character is, or belongs, in the reverse map.
function PlaceOf(C: TUnicodeChar; const Table: TUnicodeMap; out Place: LongInt): Boolean;
var
  Past, Middle: LongInt;
begin
  Place := 0;
  Past := Table.ReverseMapLength;
  while Place < Past do
  begin
    Middle := (Place + Past) div 2;
    if Table.ReverseMap[Middle].Unicode < C then Place := Middle + 1 else Past := Middle;
  end;
  Result := (Place < Table.ReverseMapLength) and (Table.ReverseMap[Place].Unicode = C);
end;

// Of several codes for one character the lowest is kept.
procedure FillReverseMap(var Table: TUnicodeMap);
var
  Code, Place: LongInt;
  Entry: PReverseCharMapping;
begin
  for Code := 0 to Table.LastChar do
    if (Table.Map[Code].Flag = umf_noinfo) and not PlaceOf(Table.Map[Code].Unicode, Table, Place) then
    begin
      Entry := Table.ReverseMap + Place;
      Move(Entry[0], Entry[1], (Table.ReverseMapLength - Place) * SizeOf(Entry^));
      Inc(Table.ReverseMapLength);
      Entry^.Unicode := Table.Map[Code].Unicode;
      Entry^.Char1 := Code shr (8 * Ord(Code > High(Byte)));
      Entry^.Char2 := Byte(Code) * Ord(Code > High(Byte));
    end;
end;

procedure kp_RegisterCodePage(out Room: kp_TSingleByteMap; const Name: string; CP: Word; const UpperHalf: TUpperHalf;
  Percent: TUnicodeChar);
const
  FirstIsoPage = 28591;
var
  Code: Byte;
begin
  FillChar(Room, SizeOf(Room), 0);
  Room.Header.CPName := Name;
  Room.Header.CP := CP;
  Room.Header.Map := @Room.Codes[0];
  Room.Header.ReverseMap := @Room.Characters[0];
  Room.Header.InternalMap := True;
  Room.Header.LastChar := High(Byte);
  for Code in Byte do
    if Code < Low(UpperHalf) then Room.Codes[Code].Unicode := Code
    else if UpperHalf[Code] <> 0 then Room.Codes[Code].Unicode := UpperHalf[Code]
    else Room.Codes[Code].Flag := umf_unused;
  Room.Codes[Ord('%')].Unicode := Percent;
  // The vendors' mapping files list the unused bytes as undefined; those of ISO leave them out.
  if (CP >= FirstIsoPage) or (CP = CP_ASCII) then
    while Room.Codes[Room.Header.LastChar].Flag = umf_unused do
      Dec(Room.Header.LastChar)
  else
    for Code in Byte do
      if Room.Codes[Code].Flag = umf_unused then Room.Codes[Code].Unicode := NoCharacter;
  FillReverseMap(Room.Header);
  RegisterMapping(@Room.Header);
end;

function NewMap(const Name: string; CP: Word): PUnicodeMap;
begin
  Result := AllocMem(SizeOf(Result^));
  Result^.CPName := Name;
  Result^.CP := CP;
end;

// Takes a number such as 0x20AC from the start of a line.
function TakeCode(var Line: AnsiString; out Code: Word): Boolean;
var
  First, Past, Fault: Integer;
  Value: Int64;
begin
  First := 1;
  while (First <= Length(Line)) and (Line[First] <= ' ') do
    Inc(First);
  Past := First;
  while (Past <= Length(Line)) and (Line[Past] > ' ') and (Line[Past] <> '#') do
    Inc(Past);
  Val(Copy(Line, First, Past - First), Value, Fault);
  Result := (Fault = 0) and (Value >= 0) and (Value <= High(Code));
  Code := Word(Value);
  if Result then Delete(Line, 1, Past - 1);
end;

procedure AddMappingLine(var Table: TUnicodeMap; Line: AnsiString);
var
  Code: Word;
begin
  if not TakeCode(Line, Code) then Exit;
  if Code > Table.LastChar then Table.LastChar := Code;
  if TakeCode(Line, Table.Map[Code].Unicode) then
    Table.Map[Code].Flag := umf_noinfo
  else
  begin
    Table.Map[Code].Unicode := NoCharacter;
    if Pos('LEAD BYTE', Line) > 0 then Table.Map[Code].Flag := umf_leadbyte;
  end;
end;

{$I-}
function LoadUnicodeMapping(const CPName, F: string; CP: Word): PUnicodeMap;
var
  Source: Text;
  Line: AnsiString;
  Code: Word;
begin
  Assign(Source, F);
  Reset(Source);
  if IOResult <> 0 then Exit(nil);
  Result := NewMap(CPName, CP);
  Result^.Map := AllocMem((High(Code) + 1) * SizeOf(TUnicodeCharMapping));
  for Code in Word do
    Result^.Map[Code].Flag := umf_unused;
  while not EOF(Source) do
  begin
    ReadLn(Source, Line);
    AddMappingLine(Result^, Line);
  end;
  InOutRes := 0;
  Close(Source);
  ReallocMem(Result^.Map, (Result^.LastChar + 1) * SizeOf(TUnicodeCharMapping));
  Result^.ReverseMap := GetMem((Result^.LastChar + 1) * SizeOf(TReverseCharMapping));
  FillReverseMap(Result^);
end;

function LoadBinaryUnicodeMapping(const Directory, CPName: string): PUnicodeMap;
begin
  if (Directory = '') or (Directory[Length(Directory)] = DirectorySeparator) then
    Result := LoadBinaryUnicodeMapping(Directory + CPName + '_le' + BINARY_MAPPING_FILE_EXT)
  else
    Result := LoadBinaryUnicodeMapping(Directory + DirectorySeparator, CPName);
end;

function LoadBinaryUnicodeMapping(const FileName: string): PUnicodeMap;
const
  // Two maps of every two-byte code.
  MaxSize = SizeOf(TSerializedMapHeader) + 8 shl 16;
var
  Handle: LongInt;
  Data: Pointer;
begin
  Handle := kp_Open(PChar(AnsiString(FileName)), kp_OpenRead);
  if Handle < 0 then Exit(nil);
  Data := GetMem(MaxSize);
  Result := LoadBinaryUnicodeMapping(Data, kp_Read(Handle, Data, MaxSize));
  FreeMem(Data);
  kp_Close(Handle);
end;

function LoadBinaryUnicodeMapping(const AData: Pointer; const ADataLength: Integer): PUnicodeMap;
var
  Header: ^TSerializedMapHeader absolute AData;
  Maps: PByte;
begin
  if (ADataLength < SizeOf(Header^)) or
    (SizeOf(Header^) + Int64(Header^.MapLength) + Header^.ReverseMapLength > ADataLength) or
    ((Int64(Header^.LastChar) + 1) * SizeOf(TUnicodeCharMapping) > Header^.MapLength) then
    Exit(nil);
  Maps := PByte(Header + 1);
  Result := NewMap(Copy(Header^.CPName, 1, High(Header^.CPName)), Header^.CP);
  Result^.LastChar := Header^.LastChar;
  Result^.Map := GetMem(Header^.MapLength);
  Move(Maps^, Result^.Map^, Header^.MapLength);
  Result^.ReverseMap := GetMem(Header^.ReverseMapLength);
  Move(Maps[Header^.MapLength], Result^.ReverseMap^, Header^.ReverseMapLength);
  Result^.ReverseMapLength := Header^.ReverseMapLength div SizeOf(TReverseCharMapping);
end;

procedure RegisterMapping(P: PUnicodeMap);
begin
  P^.Next := Registered;
  Registered := P;
end;

function RegisterBinaryMapping(const Directory, CPName: string): Boolean;
var
  Table: PUnicodeMap;
begin
  Table := LoadBinaryUnicodeMapping(Directory, CPName);
  Result := Table <> nil;
  if Result then RegisterMapping(Table);
end;

function GetMap(const S: string): PUnicodeMap;
begin
  Result := Registered;
  while (Result <> nil) and (Result^.CPName <> S) do
    Result := Result^.Next;
end;

function GetMap(CP: Word): PUnicodeMap;
begin
  Result := Registered;
  while (Result <> nil) and (Result^.CP <> CP) do
    Result := Result^.Next;
end;

function MappingAvailable(const S: string): Boolean;
begin
  Result := GetMap(S) <> nil;
end;

function MappingAvailable(CP: Word): Boolean;
begin
  Result := GetMap(CP) <> nil;
end;

function CharacterOf(Code: LongInt; const Table: TUnicodeMap; Beyond: TUnicodeChar): TUnicodeChar;
begin
  if Code > Table.LastChar then Result := Beyond else Result := Table.Map[Code].Unicode;
end;

function GetUnicode(C: Char; P: PUnicodeMap): TUnicodeChar;
begin
  Result := CharacterOf(Ord(C), P^, 0);
end;

function GetUnicode(AAnsiStr: PChar; AAnsiLen: LongInt; AMap: PUnicodeMap; ADest: TUnicodeString): LongInt;
var
  Past: PChar;
  Code: LongInt;
begin
  Result := 0;
  if AAnsiStr = nil then Exit;
  Past := AAnsiStr + AAnsiLen;
  while AAnsiStr < Past do
  begin
    Code := Ord(AAnsiStr^);
    Inc(AAnsiStr);
    if (Code <= AMap^.LastChar) and (AMap^.Map[Code].Flag = umf_leadbyte) then
    begin
      if AAnsiStr < Past then Code := Code shl 8 + Ord(AAnsiStr^) else Code := High(Code);
      Inc(AAnsiStr);
    end;
    if ADest <> nil then ADest[Result] := CharacterOf(Code, AMap^, Ord('?'));
    Inc(Result);
  end;
end;

function GetAscii(C: TUnicodeChar; P: PUnicodeMap): string;
var
  Place: LongInt;
begin
  if not PlaceOf(C, P^, Place) then Exit('?');
  Result := Chr(P^.ReverseMap[Place].Char1);
  if P^.ReverseMap[Place].Char2 <> 0 then Result := Result + Chr(P^.ReverseMap[Place].Char2);
end;

function GetAscii(C: TUnicodeChar; P: PUnicodeMap; ABuffer: PChar; ABufferLen: LongInt): LongInt;
var
  Bytes: string[2];
begin
  Bytes := GetAscii(C, P);
  Result := Length(Bytes);
  if ABuffer = nil then Exit;
  if Result > ABufferLen then Result := -1 else Move(Bytes[1], ABuffer^, Result);
end;

procedure FreeLoadedMaps;
var
  Table: PUnicodeMap;
begin
  while Registered <> nil do
  begin
    Table := Registered;
    Registered := Table^.Next;
    if Table^.InternalMap then Continue;
    FreeMem(Table^.Map);
    FreeMem(Table^.ReverseMap);
    FreeMem(Table);
  end;
end;

finalization
  FreeLoadedMaps;
end.
