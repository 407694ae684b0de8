{ Operands for comparing arithmetic with the x87's, and a checksum of results. An argument multiplies the number of
  rounds; with a second one every result is printed, to find where two compilers part. }
var
  Seed: QWord = 88172645463325252;
  Checksum: QWord = 0;
  Scale: LongInt = 1;
  IsVerbose: Boolean;

function Next: QWord;
begin
  Seed := Seed xor (Seed shl 13);
  Seed := Seed xor (Seed shr 7);
  Seed := Seed xor (Seed shl 17);
  Result := Seed;
end;

function Below(Limit: QWord): LongInt;
begin
  Result := Next shr 20 mod Limit;
end;

{ Often with long runs of one bit, which make ties, carries and cancellation. }
function Pattern: QWord;
begin
  Result := Next;
  case Below(8) of
    0: Result := Result shl Below(64);
    1: Result := not (Result shr Below(64));
    2: Result := Result shr Below(64);
    3: Result := not (Result shl Below(64));
    4: Result := QWord(1) shl Below(64);
  end;
end;

function Built(Mantissa: QWord; Top: Word): Extended;
begin
  TExtended80Rec(Result).Frac := Mantissa;
  TExtended80Rec(Result)._Exp := Top;
end;

{ Of either sign, with a power of two up to Spread either way. }
function Ordinary(Spread: LongInt): Extended;
var
  Top: Word;
begin
  Top := 16383 - Spread + Below(2 * Spread + 1);
  Inc(Top, Below(2) shl 15);
  Result := Built(Pattern or QWord(1) shl 63, Top);
end;

{ Also at the ends of the range and of Double's and Single's, and zeros, infinities, NaNs and malformed values. }
function AnyValue: Extended;
const
  Edges: array[0..9] of Word = (0, 1, 32700, 32735, 15300, 17390, 16230, 16490, 16430, 8170);
var
  Top: Word;
begin
  Top := Edges[Below(10)];
  Inc(Top, Below(33));
  Inc(Top, Below(2) shl 15);
  case Below(24) of
    0: Result := Built(0, Top and $8000);
    1: Result := Built(QWord(1) shl 63, Top or $7FFF);
    2: Result := Built(Pattern, Top or $7FFF);
    3, 4: Result := Built(Pattern, Top and $8000);
    5: Result := Built(Pattern, Top);
    6..11: Result := Built(Pattern or QWord(1) shl 63, Top);
    12..17: Result := Ordinary(1);
  else
    Result := Ordinary(70);
  end;
end;

procedure Note(const Value; Size: LongInt);
var
  I: LongInt;
begin
  for I := Size - 1 downto 0 do
  begin
    Checksum := (Checksum xor PByte(@Value)[I]) * 1099511628211;
    if IsVerbose then Write(HexStr(PByte(@Value)[I], 2));
  end;
  if IsVerbose then WriteLn;
end;

procedure NoteExtended(Value: Extended);
begin
  Note(Value, 10);
end;

procedure NoteDouble(Value: Double);
begin
  Note(Value, 8);
end;

procedure NoteSingle(Value: Single);
begin
  Note(Value, 4);
end;

procedure NoteWhole(Value: Int64);
begin
  Note(Value, 8);
end;

procedure Report(const Name: string);
begin
  WriteLn(Name, ' ', HexStr(Checksum, 16));
  Checksum := 0;
end;

procedure Start;
var
  Code: Word;
begin
  if ParamCount > 0 then Val(ParamStr(1), Scale, Code);
  IsVerbose := ParamCount > 1;
  SetExceptionMask([Low(TFPUException)..High(TFPUException)]);
end;
