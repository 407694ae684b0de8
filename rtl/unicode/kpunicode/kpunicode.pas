// Look-ups in the Unicode data, for the other units of the run-time library.
unit kpUnicode;

{$mode objfpc}{$H+}{$R-}{$Q-}

interface

// The general category of a code point, as the ordinal of a Character.TUnicodeCategory.
function CategoryOf(Code: LongWord): Byte;
// The upper or lower case of a code point, or itself if it has none.
function OtherCase(Code: LongWord; Upper: Boolean): LongWord;
// The number that a code point stands for, or 0.
function NumericValueOf(Code: LongWord): Double;
// The code point at an index: that of a surrogate pair, or else the unit itself.
function CodePointAt(const S: UnicodeString; Index: SizeInt): LongWord;
// A string in upper or lower case, of the same length.
function ChangeCase(const S: UnicodeString; Upper: Boolean): UnicodeString;

implementation

type
  // First code point, last code point, step, and the distance to the other case.
  TCaseRun = array[0..3] of LongInt;
  // First code point, last code point, the numerator of the first, and the denominator.
  TNumberRun = array[0..3] of Int64;

{$I tables.inc}

function CategoryOf(Code: LongWord): Byte;
var
  First, Last, Middle: SizeInt;
begin
  First := 0;
  Last := High(CategoryRuns);
  while First < Last do
  begin
    Middle := (First + Last + 1) div 2;
    if CategoryRuns[Middle] shr 5 <= Code then
      First := Middle
    else
      Last := Middle - 1;
  end;
  Result := CategoryRuns[First] and 31;
end;

function Mapped(Code: LongInt; const Runs: array of TCaseRun): LongInt;
var
  First, Last, Middle: SizeInt;
begin
  First := 0;
  Last := High(Runs);
  while First <= Last do
  begin
    Middle := (First + Last) div 2;
    if Code < Runs[Middle][0] then
      Last := Middle - 1
    else if Code > Runs[Middle][1] then
      First := Middle + 1
    else
      Exit(Code + Runs[Middle][3] * Ord((Code - Runs[Middle][0]) mod Runs[Middle][2] = 0));
  end;
  Result := Code;
end;

function OtherCase(Code: LongWord; Upper: Boolean): LongWord;
begin
  if Upper then
    Result := Mapped(Code, UpperRuns)
  else
    Result := Mapped(Code, LowerRuns);
end;

function NumericValueOf(Code: LongWord): Double;
var
  I: SizeInt;
begin
  for I := 0 to High(NumberRuns) do
    if (Code >= NumberRuns[I][0]) and (Code <= NumberRuns[I][1]) then
      Exit((NumberRuns[I][2] + Code - NumberRuns[I][0]) / NumberRuns[I][3]);
  Result := 0;
end;

function CodePointAt(const S: UnicodeString; Index: SizeInt): LongWord;
begin
  Result := Ord(S[Index]);
  if (Result and $FC00 = $D800) and (Index < Length(S)) and (Ord(S[Index + 1]) and $FC00 = $DC00) then
    Result := $10000 + (Result and $3FF) shl 10 + Ord(S[Index + 1]) and $3FF;
end;

function ChangeCase(const S: UnicodeString; Upper: Boolean): UnicodeString;
var
  I: SizeInt;
  Code: LongWord;
begin
  Result := S;
  for I := 1 to Length(S) do
  begin
    Code := OtherCase(CodePointAt(S, I), Upper);
    if Code >= $10000 then
    begin
      Result[I] := WideChar($D800 + (Code - $10000) shr 10);
      Result[I + 1] := WideChar($DC00 + Code and $3FF);
    end
    else if Code <> Ord(S[I]) then
      Result[I] := WideChar(Code);
  end;
end;

end.
