// Words, command lines and Soundex.

function AnsiProperCase(const S: string; const WordDelims: TSysCharSet): string;
var
  I: SizeInt;
begin
  Result := AnsiLowerCase(S);
  for I := 1 to Length(Result) do
    if (I = 1) or (Result[I - 1] in WordDelims) then
      Result[I] := UpCase(Result[I]);
end;

function NextWord(const S: string; Index: SizeInt; const WordDelims: TSysCharSet): SizeInt;
begin
  Result := SkipWhile(S, SkipWhile(S, Index, WordDelims, False), WordDelims, True);
end;

function WordFrom(const S: string; Index: SizeInt; const WordDelims: TSysCharSet): string;
begin
  Result := Copy(S, Index, SkipWhile(S, Index, WordDelims, False) - Index);
end;

function WordCount(const S: string; const WordDelims: TSysCharSet): SizeInt;
var
  I: SizeInt;
begin
  Result := 0;
  for I := 1 to Length(S) do
    Inc(Result, Ord(not (S[I] in WordDelims) and ((I = 1) or (S[I - 1] in WordDelims))));
end;

function WordPosition(const N: Integer; const S: string; const WordDelims: TSysCharSet): SizeInt;
var
  I: SizeInt;
begin
  Result := SkipWhile(S, 1, WordDelims, True);
  for I := 2 to Min(N, Length(S) + 1) do
    Result := NextWord(S, Result, WordDelims);
  if (N < 1) or (Result > Length(S)) then
    Result := 0;
end;

function ExtractWordPos(N: Integer; const S: string; const WordDelims: TSysCharSet; out Pos: SizeInt): string;
begin
  Pos := WordPosition(N, S, WordDelims);
  Result := '';
  if Pos > 0 then
    Result := WordFrom(S, Pos, WordDelims);
end;

function ExtractWordPos(N: Integer; const S: string; const WordDelims: TSysCharSet; out Pos: Integer): string;
begin
  Pos := WordPosition(N, S, WordDelims);
  Result := ExtractWord(N, S, WordDelims);
end;

function ExtractWord(N: Integer; const S: string; const WordDelims: TSysCharSet): string;
var
  Start: SizeInt;
begin
  Result := ExtractWordPos(N, S, WordDelims, Start);
end;

function ExtractDelimited(N: Integer; const S: string; const Delims: TSysCharSet): string;
var
  I, Start: SizeInt;
begin
  Start := 1;
  for I := 2 to Min(N, Length(S) + 2) do
    Start := SkipWhile(S, Start, Delims, False) + 1;
  Result := '';
  if N > 0 then
    Result := WordFrom(S, Start, Delims);
end;

function ExtractSubstr(const S: string; var Pos: SizeInt; const Delims: TSysCharSet): string;
begin
  Pos := Max(Pos, 1);
  Result := WordFrom(S, Pos, Delims);
  Pos := NextWord(S, Pos, Delims);
end;

function ExtractSubstr(const S: string; var Pos: Integer; const Delims: TSysCharSet): string;
begin
  Pos := Max(Pos, 1);
  Result := WordFrom(S, Pos, Delims);
  Pos := NextWord(S, Pos, Delims);
end;

function IsWordPresent(const W, S: string; const WordDelims: TSysCharSet): Boolean;
var
  Start: SizeInt;
begin
  Start := SkipWhile(S, 1, WordDelims, True);
  while Start <= Length(S) do
    if ExtractSubstr(S, Start, WordDelims) = W then
      Exit(True);
  Result := False;
end;

function GetCmdLineArg(const Switch: string; SwitchChars: TSysCharSet): string;
var
  I: Integer;
  Argument: string;
begin
  for I := 1 to ParamCount - 1 do
  begin
    Argument := ParamStr(I);
    if (Length(Argument) > 1) and ((SwitchChars = []) or (Argument[1] in SwitchChars)) and
      AnsiSameText(Copy(Argument, 2, Length(Argument)), Switch) then
      Exit(ParamStr(I + 1));
  end;
  Result := '';
end;

function SplitCommandLine(S: RawByteString): TRawByteStringArray;
const
  Blanks = [' ', #9, #10, #13];
var
  Index, Stop: SizeInt;
  Argument: string;
begin
  Result := nil;
  Index := SkipWhile(S, 1, Blanks, True);
  while Index <= Length(S) do
  begin
    Argument := '';
    while (Index <= Length(S)) and not (S[Index] in Blanks) do
      if S[Index] in ['"', ''''] then
      begin
        Stop := SkipWhile(S, Index + 1, [S[Index]], False);
        Argument := Argument + Copy(S, Index + 1, Stop - Index - 1);
        Index := Stop + 1;
      end
      else
      begin
        Argument := Argument + S[Index];
        Inc(Index);
      end;
    if Argument <> '' then
    begin
      SetLength(Result, Length(Result) + 1);
      Result[High(Result)] := Argument;
    end;
    Index := SkipWhile(S, Index, Blanks, True);
  end;
end;

function SplitCommandLine(S: UnicodeString): TUnicodeStringArray;
var
  Arguments: TRawByteStringArray;
  I: SizeInt;
begin
  Arguments := SplitCommandLine(RawByteString(UTF8Encode(S)));
  Result := nil;
  SetLength(Result, Length(Arguments));
  for I := 0 to High(Arguments) do
    Result[I] := UTF8Decode(Arguments[I]);
end;

function Soundex(const AText: string; ALength: TSoundexLength): string;
const
  // A 0 separates equal digits, and a dash is passed over.
  Codes: array['A'..'Z'] of Char = '0123012-02245501262301-202';
var
  Code, Previous: Char;
  I: SizeInt;
begin
  Result := UpperCase(Copy(AText, 1, 1));
  Previous := '0';
  for I := 2 to Length(AText) do
  begin
    Code := '0';
    if UpCase(AText[I]) in ['A'..'Z'] then
      Code := Codes[UpCase(AText[I])];
    if (Code > '0') and (Code <> Previous) then
      Result := Result + Code;
    if Code <> '-' then
      Previous := Code;
  end;
  Result := Copy(Result, 1, ALength).PadRight(ALength, '0');
end;

function Soundex(const AText: string): string;
begin
  Result := Soundex(AText, 4);
end;

function SoundexInt(const AText: string; ALength: TSoundexIntLength): Integer;
var
  Code: string;
  I: Integer;
begin
  Code := Soundex(AText, ALength);
  Result := Ord(Code[1]) - Ord('A');
  for I := 2 to ALength do
    Result := Result * IfThen(I = 2, 26, 7) + Ord(Code[I]) - Ord('0');
  Result := Result * 9 + ALength;
end;

function SoundexInt(const AText: string): Integer;
begin
  Result := SoundexInt(AText, 4);
end;

function SoundexWord(const AText: string): Word;
begin
  Result := SoundexInt(AText) div 9;
end;

function DecodeSoundexInt(Value: Integer): string;
var
  I, Count, Radix: Integer;
begin
  Result := '';
  Count := Value mod 9;
  Value := Value div 9;
  for I := Count downto 2 do
  begin
    Radix := IfThen(I = 2, 26, 7);
    Result := Chr(Ord('0') + Value mod Radix) + Result;
    Value := Value div Radix;
  end;
  Result := Chr(Ord('A') + Value) + Result;
end;

function DecodeSoundexWord(Value: Word): string;
begin
  Result := DecodeSoundexInt(Value * 9 + 4);
end;

function SoundexCompare(const AText, AOther: string; ALength: TSoundexLength): Integer;
begin
  Result := AnsiCompareStr(Soundex(AText, ALength), Soundex(AOther, ALength));
end;

function SoundexCompare(const AText, AOther: string): Integer;
begin
  Result := SoundexCompare(AText, AOther, 4);
end;

function SoundexSimilar(const AText, AOther: string; ALength: TSoundexLength): Boolean;
begin
  Result := Soundex(AText, ALength) = Soundex(AOther, ALength);
end;

function SoundexSimilar(const AText, AOther: string): Boolean;
begin
  Result := SoundexSimilar(AText, AOther, 4);
end;

function SoundexProc(const AText, AOther: string): Boolean;
begin
  Result := SoundexSimilar(AText, AOther);
end;

function AnsiResemblesText(const AText, AOther: string): Boolean;
begin
  Result := Assigned(AnsiResemblesProc) and AnsiResemblesProc(AText, AOther);
end;

function ResemblesText(const AText, AOther: string): Boolean;
begin
  Result := Assigned(ResemblesProc) and ResemblesProc(AText, AOther);
end;
