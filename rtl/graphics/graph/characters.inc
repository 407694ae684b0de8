// Turns the bytes of a text into characters.
//
// A text that is UTF-8 is taken for that. Any other is in the first code page of these that is known: the string's own,
// the system's, the one that $KP_CODE_PAGE names, and the one in which it looks most like words and frames.

type
  TCodes = array of LongWord;
  TCharacterKind = (ckSpace, ckAsciiLetter, ckAccented, ckCyrillic, ckFrame, ckSymbol);

// Takes a character from a text that is known to be UTF-8.
function NextCode(var Source: PChar): LongWord;
var
  Size, I: LongInt;
begin
  Result := Ord(Source^);
  Size := 1 + Ord(Result >= $C0) + Ord(Result >= $E0) + Ord(Result >= $F0);
  if Size > 1 then Result := Result and ($7F shr Size);
  for I := 1 to Size - 1 do
    Result := Result shl 6 or Ord(Source[I]) and $3F;
  Inc(Source, Size);
end;

function IsUtf8(const S: RawByteString): Boolean;
var
  Done, Size: SizeInt;
begin
  Done := 0;
  Size := 1;
  while (Done < Length(S)) and (Size > 0) do
  begin
    if S[Done + 1] < #128 then Size := 1 else Size := Utf8CodePointLen(PChar(S) + Done, Length(S) - Done, False);
    Inc(Done, Size);
  end;
  Result := Size > 0;
end;

// With no table, the text is UTF-8.
function Decoded(const S: RawByteString; Table: PUpperHalf): TCodes;
const
  // What a PC shows for the control characters.
  Controls: PChar = ' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
var
  Source, Symbol: PChar;
  Count, I: SizeInt;
begin
  Result := nil;
  SetLength(Result, Length(S));
  Source := PChar(S);
  Count := 0;
  while Source < PChar(S) + Length(S) do
  begin
    if Source^ < ' ' then
    begin
      Symbol := Controls;
      for I := 0 to NextCode(Source) do
        Result[Count] := NextCode(Symbol);
    end
    else if (Table = nil) or (Source^ < #128) then
      Result[Count] := NextCode(Source)
    else
    begin
      Result[Count] := Table^[Ord(Source^)];
      Inc(Source);
    end;
    Inc(Count);
  end;
  SetLength(Result, Count);
end;

function KindOf(Code: LongWord): TCharacterKind;
begin
  case Code of
    Ord('A')..Ord('Z'), Ord('a')..Ord('z'): Result := ckAsciiLetter;
    Ord(' ')..Ord('@'), Ord('[')..Ord('`'), Ord('{')..Ord('~'), $B0: Result := ckSpace;
    $C0..$D6, $D8..$F6, $F8..$17F: Result := ckAccented;
    $401, $406, $407, $410..$44F, $451, $454, $456, $457: Result := ckCyrillic;
    $2500..$25A0: Result := ckFrame;
  else
    Result := ckSymbol;
  end;
end;

function IsCapital(Code: LongWord): Boolean;
begin
  case Code of
    Ord('A')..Ord('Z'), $C0..$DE, $400..$42F: Result := True;
    $100..$137, $14A..$177: Result := not Odd(Code);
    $139..$148, $179..$17E: Result := Odd(Code);
  else
    Result := False;
  end;
end;

function Likelihood(const Codes: TCodes): LongInt;
const
  // Of one kind of character after another.
  Scores: array[TCharacterKind, TCharacterKind] of ShortInt = (
    (0, 0, 0, 0, 0, -1), (0, 0, 2, -3, -1, -2), (0, 2, 0, -3, -3, -3), (0, -3, -3, 2, -3, -3), (0, -1, -3, -3, 2, -3),
    (-1, -2, -3, -3, -3, -3));
  Letters = [ckAsciiLetter, ckAccented, ckCyrillic];
var
  I: SizeInt;
begin
  Result := 0;
  for I := 1 to High(Codes) do
  begin
    Inc(Result, Scores[KindOf(Codes[I - 1]), KindOf(Codes[I])]);
    if (KindOf(Codes[I - 1]) in Letters) and not IsCapital(Codes[I - 1]) and IsCapital(Codes[I]) then Dec(Result, 3);
  end;
end;

function DeclaredTable(const S: RawByteString): PUpperHalf;
var
  Number, Fault: Word;
begin
  Result := UpperHalfOf(StringCodePage(S));
  if Result = nil then Result := UpperHalfOf(DefaultSystemCodePage);
  if (Result <> nil) or (kp_GetEnv('KP_CODE_PAGE') = nil) then Exit;
  Val(StrPas(kp_GetEnv('KP_CODE_PAGE')), Number, Fault);
  if Fault = 0 then Result := UpperHalfOf(Number);
end;

function HasGlyph(Code: LongWord): Boolean; forward;

// Two pieces of a DOS frame can happen to be UTF-8, for a character that nobody means.
function IsFrame(const S: RawByteString): Boolean;
var
  C: Char;
  Code: LongWord;
begin
  for C in S do
    if (C >= #128) and (KindOf(CodePage437[Ord(C)]) <> ckFrame) then Exit(False);
  for Code in Decoded(S, nil) do
    if not HasGlyph(Code) then Exit(True);
  Result := False;
end;

function CodesOf(const S: RawByteString): TCodes;
const
  // The earlier wins a tie.
  Guesses: array[0..6] of PUpperHalf = (
    @CodePage437, @CodePage866, @CodePage1251, @CodePage1252, @CodePage1250, @CodePage852, @CodePage850);
var
  Table: PUpperHalf;
begin
  if IsUtf8(S) and not IsFrame(S) then Exit(Decoded(S, nil));
  if DeclaredTable(S) <> nil then Exit(Decoded(S, DeclaredTable(S)));
  Result := nil;
  for Table in Guesses do
    if (Result = nil) or (Likelihood(Decoded(S, Table)) > Likelihood(Result)) then Result := Decoded(S, Table);
end;
