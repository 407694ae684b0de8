// Makes UTF-8 the default code page and installs a string manager that knows Unicode.
//
// Text is ordered as in the C.UTF-8 locale, by code. A code page without a table is taken for Latin-1.
unit CWString;

{$mode objfpc}{$H+}

interface

// Installs this unit's string manager.
procedure SetCWidestringManager;

implementation

uses kpCodePages, kpUnicode;

procedure AnsiToUnicode(Source: PChar; CP: TSystemCodePage; var Dest: UnicodeString; Len: SizeInt);
var
  Table: PUpperHalf;
  I: SizeInt;
begin
  if CP = CP_ACP then CP := DefaultSystemCodePage;
  if CP = CP_UTF8 then
  begin
    kp_DecodeUtf8(Dest, Source, Len);
    Exit;
  end;
  DefaultAnsi2UnicodeMove(Source, CP, Dest, Len);
  Table := UpperHalfOf(CP);
  for I := 1 to Len do
    if (Ord(Dest[I]) >= Low(TUpperHalf)) and ((Table <> nil) or (CP = CP_ASCII)) then
      if (Table = nil) or (Table^[Ord(Dest[I])] = 0) then Dest[I] := '?'
      else Dest[I] := WideChar(Table^[Ord(Dest[I])]);
end;

// '?' if the table, which is nil for ASCII, has no such character.
function ByteFor(Code: Word; Table: PUpperHalf): Char;
var
  Index: SizeInt;
begin
  if Code < Low(TUpperHalf) then Exit(Chr(Code));
  if Table = nil then Index := -1 else Index := IndexWord(Table^, Length(Table^), Code);
  if Index < 0 then Result := '?' else Result := Chr(Low(TUpperHalf) + Index);
end;

procedure UnicodeToAnsi(Source: PWideChar; var Dest: RawByteString; CP: TSystemCodePage; Len: SizeInt);
var
  Table: PUpperHalf;
  I: SizeInt;
begin
  if CP = CP_ACP then CP := DefaultSystemCodePage;
  if CP = CP_UTF8 then
  begin
    kp_EncodeUtf8(Dest, Source, Len);
    Exit;
  end;
  DefaultUnicode2AnsiMove(Source, Dest, CP, Len);
  Table := UpperHalfOf(CP);
  if (Table <> nil) or (CP = CP_ASCII) then
    for I := 1 to Len do
      Dest[I] := ByteFor(Ord(Source[I - 1]), Table);
end;

function UpperUnicode(const S: UnicodeString): UnicodeString;
begin
  Result := ChangeCase(S, True);
end;

function LowerUnicode(const S: UnicodeString): UnicodeString;
begin
  Result := ChangeCase(S, False);
end;

function UpperAnsi(const S: AnsiString): AnsiString;
begin
  Result := AnsiString(UpperUnicode(UnicodeString(S)));
end;

function LowerAnsi(const S: AnsiString): AnsiString;
begin
  Result := AnsiString(LowerUnicode(UnicodeString(S)));
end;

function CompareAnsi(const S1, S2: AnsiString): PtrInt;
begin
  Result := kp_AnsiCompare(S1, S2);
end;

function CompareAnsiText(const S1, S2: AnsiString): PtrInt;
begin
  Result := kp_AnsiCompare(UpperAnsi(S1), UpperAnsi(S2));
end;

function CodePointLength(const Str: PChar; MaxLookAhead: PtrInt): PtrInt;
begin
  if Str^ = #0 then Exit(0);
  if DefaultSystemCodePage <> CP_UTF8 then Exit(1);
  Result := Utf8CodePointLen(Str, MaxLookAhead, False);
  if Result <= 0 then Result := -1;
end;

function CharLength(const Str: PChar): PtrInt;
var
  Position: SizeInt;
begin
  Result := 0;
  Position := 0;
  while Str[Position] <> #0 do
  begin
    Inc(Position, Abs(CodePointLength(Str + Position, -1)));
    Inc(Result);
  end;
end;

procedure SetCWidestringManager;
var
  Manager: TUnicodeStringManager;
begin
  Manager := WideStringManager;
  Manager.Wide2AnsiMoveProc := @UnicodeToAnsi;
  Manager.Unicode2AnsiMoveProc := @UnicodeToAnsi;
  Manager.Ansi2UnicodeMoveProc := @AnsiToUnicode;
  Manager.UpperUnicodeStringProc := @UpperUnicode;
  Manager.LowerUnicodeStringProc := @LowerUnicode;
  Manager.UpperAnsiStringProc := @UpperAnsi;
  Manager.LowerAnsiStringProc := @LowerAnsi;
  Manager.CompareStrAnsiStringProc := @CompareAnsi;
  Manager.CompareTextAnsiStringProc := @CompareAnsiText;
  Manager.CodePointLengthProc := @CodePointLength;
  Manager.CharLengthPCharProc := @CharLength;
  SetUnicodeStringManager(Manager);
end;

initialization
  SetCWidestringManager;
  DefaultSystemCodePage := CP_UTF8;
  DefaultFileSystemCodePage := CP_UTF8;
  DefaultRTLFileSystemCodePage := CP_UTF8;
  SetTextCodePage(Input, CP_UTF8);
  SetTextCodePage(Output, CP_UTF8);
  SetTextCodePage(ErrOutput, CP_UTF8);
  SetTextCodePage(StdOut, CP_UTF8);
  SetTextCodePage(StdErr, CP_UTF8);
end.
