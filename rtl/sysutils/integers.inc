// Integers and Booleans to text and back.

type
  // Room for the digits of any 64-bit number and a sign. They are written from the end backwards.
  TDigitBuffer = array[0..23] of Char;

// Returns the index of the first digit.
function PutDecimal(Value: QWord; out Digits: TDigitBuffer): SizeInt;
var
  Rest: QWord;
begin
  Result := SizeOf(Digits);
  repeat
    Rest := Value div 10;
    Dec(Result);
    Digits[Result] := Chr(Ord('0') + (Value - Rest * 10));
    Value := Rest;
  until Value = 0;
end;

// Returns the index of the first digit.
function PutHex(Value: QWord; out Digits: TDigitBuffer): SizeInt;
const
  Hex: array[0..15] of Char = '0123456789ABCDEF';
begin
  Result := SizeOf(Digits);
  repeat
    Dec(Result);
    Digits[Result] := Hex[Value and 15];
    Value := Value shr 4;
  until Value = 0;
end;

function Magnitude(Value: Int64): QWord; inline;
begin
  if Value < 0 then
    Result := QWord(-Value)
  else
    Result := QWord(Value);
end;

function IntToStr(Value: LongInt): string;
begin
  Result := IntToStr(Int64(Value));
end;

function IntToStr(Value: Int64): string;
var
  Digits: TDigitBuffer;
  First: SizeInt;
begin
  First := PutDecimal(Magnitude(Value), Digits);
  if Value < 0 then
  begin
    Dec(First);
    Digits[First] := '-';
  end;
  SetString(Result, PChar(@Digits[First]), SizeOf(Digits) - First);
end;

function IntToStr(Value: QWord): string;
var
  Digits: TDigitBuffer;
  First: SizeInt;
begin
  First := PutDecimal(Value, Digits);
  SetString(Result, PChar(@Digits[First]), SizeOf(Digits) - First);
end;

function UIntToStr(Value: QWord): string;
begin
  Result := IntToStr(Value);
end;

function UIntToStr(Value: Cardinal): string;
begin
  Result := IntToStr(QWord(Value));
end;

function IntToHex(Value: LongInt; Digits: Integer): string;
begin
  Result := IntToHex(QWord(Cardinal(Value)), Digits);
end;

function IntToHex(Value: Int64; Digits: Integer): string;
begin
  Result := IntToHex(QWord(Value), Digits);
end;

function IntToHex(Value: QWord; Digits: Integer): string;
var
  Hex: TDigitBuffer;
  Count: SizeInt;
begin
  Count := SizeOf(Hex) - PutHex(Value, Hex);
  Result := StringOfChar('0', Larger(Count, Digits));
  Move(Hex[SizeOf(Hex) - Count], PChar(Pointer(Result))[Length(Result) - Count], Count);
end;

function IntToHex(Value: ShortInt): string;
begin
  Result := IntToHex(LongInt(Value), 2);
end;

function IntToHex(Value: Byte): string;
begin
  Result := IntToHex(LongInt(Value), 2);
end;

function IntToHex(Value: SmallInt): string;
begin
  Result := IntToHex(LongInt(Value), 4);
end;

function IntToHex(Value: Word): string;
begin
  Result := IntToHex(LongInt(Value), 4);
end;

function IntToHex(Value: LongInt): string;
begin
  Result := IntToHex(LongInt(Value), 8);
end;

function IntToHex(Value: Cardinal): string;
begin
  Result := IntToHex(LongInt(Value), 8);
end;

function IntToHex(Value: Int64): string;
begin
  Result := IntToHex(Value, 16);
end;

function IntToHex(Value: QWord): string;
begin
  Result := IntToHex(Value, 16);
end;

// Reads the usual case, up to 18 plain digits, without the cost of Val.
function TryPlainDigits(const S: string; out Value: Int64): Boolean;
var
  I: SizeInt;
  Sum: Int64;
begin
  Sum := 0;
  for I := 1 to Length(S) do
    if S[I] in ['0'..'9'] then
      Sum := Sum * 10 + (Ord(S[I]) - Ord('0'))
    else
      Exit(False);
  Value := Sum;
  Result := (Length(S) > 0) and (Length(S) <= 18);
end;

function TryStrToInt64(const S: string; out Value: Int64): Boolean;
var
  Code: Integer;
begin
  Code := 0;
  if not TryPlainDigits(S, Value) then
    Val(S, Value, Code);
  Result := Code = 0;
end;

function TryStrToQWord(const S: string; out Value: QWord): Boolean;
var
  Code: Integer;
begin
  Val(S, Value, Code);
  Result := Code = 0;
end;

function TryStrToUInt64(const S: string; out Value: QWord): Boolean;
begin
  Result := TryStrToQWord(S, Value);
end;

function TryStrToInt(const S: string; out Value: LongInt): Boolean;
var
  Wide: Int64;
begin
  Result := TryStrToInt64(S, Wide);
  Value := LongInt(Wide);
end;

function TryStrToDWord(const S: string; out Value: DWord): Boolean;
var
  Wide: QWord;
begin
  Result := TryStrToQWord(S, Wide);
  Value := DWord(Wide);
end;

function TryStrToUInt(const S: string; out Value: Cardinal): Boolean;
begin
  Result := TryStrToDWord(S, Value);
end;

function StrToInt(const S: string): LongInt;
begin
  if not TryStrToInt(S, Result) then
    ConvertError(SInvalidInteger, S);
end;

function StrToIntDef(const S: string; Default: LongInt): LongInt;
begin
  if not TryStrToInt(S, Result) then
    Result := Default;
end;

function StrToInt64(const S: string): Int64;
begin
  if not TryStrToInt64(S, Result) then
    ConvertError(SInvalidInteger, S);
end;

function StrToInt64Def(const S: string; Default: Int64): Int64;
begin
  if not TryStrToInt64(S, Result) then
    Result := Default;
end;

function StrToDWord(const S: string): DWord;
begin
  if not TryStrToDWord(S, Result) then
    ConvertError(SInvalidInteger, S);
end;

function StrToDWordDef(const S: string; Default: DWord): DWord;
begin
  if not TryStrToDWord(S, Result) then
    Result := Default;
end;

function StrToQWord(const S: string): QWord;
begin
  if not TryStrToQWord(S, Result) then
    ConvertError(SInvalidInteger, S);
end;

function StrToQWordDef(const S: string; Default: QWord): QWord;
begin
  if not TryStrToQWord(S, Result) then
    Result := Default;
end;

function StrToUInt(const S: string): DWord;
begin
  Result := StrToDWord(S);
end;

function StrToUIntDef(const S: string; Default: DWord): DWord;
begin
  Result := StrToDWordDef(S, Default);
end;

function StrToUInt64(const S: string): QWord;
begin
  Result := StrToQWord(S);
end;

function StrToUInt64Def(const S: string; Default: QWord): QWord;
begin
  Result := StrToQWordDef(S, Default);
end;

function BCDToInt(Value: Integer): Integer;
var
  I, Digit: Integer;
begin
  Result := 0;
  for I := 7 downto 0 do
  begin
    Digit := (Value shr (I * 4)) and 15;
    if Digit <= 9 then
      Result := Result * 10 + Digit
    else if I > 0 then
      raise EConvertError.CreateFmt(SInvalidBCD, [Value])
    // The last place may hold a sign instead.
    else if Digit in [$B, $D] then
      Result := -Result;
  end;
end;

procedure NeedBoolStrs;
begin
  if Length(TrueBoolStrs) = 0 then
  begin
    SetLength(TrueBoolStrs, 1);
    TrueBoolStrs[0] := 'True';
  end;
  if Length(FalseBoolStrs) = 0 then
  begin
    SetLength(FalseBoolStrs, 1);
    FalseBoolStrs[0] := 'False';
  end;
end;

function IsListed(const S: string; const Words: array of string): Boolean;
var
  I: SizeInt;
begin
  for I := 0 to High(Words) do
    if SameText(S, Words[I]) then
      Exit(True);
  Result := False;
end;

function BoolToStr(B: Boolean; UseBoolStrs: Boolean): string;
begin
  if not UseBoolStrs then
    Exit(BoolToStr(B, '-1', '0'));
  NeedBoolStrs;
  Result := BoolToStr(B, TrueBoolStrs[0], FalseBoolStrs[0]);
end;

function BoolToStr(B: Boolean; const TrueS, FalseS: string): string;
begin
  if B then
    Result := TrueS
  else
    Result := FalseS;
end;

function TryStrToBool(const S: string; out Value: Boolean): Boolean;
begin
  Result := TryStrToBool(S, Value, DefaultFormatSettings);
end;

function TryStrToBool(const S: string; out Value: Boolean; const Settings: TFormatSettings): Boolean;
var
  Number: Double;
begin
  NeedBoolStrs;
  Value := IsListed(S, TrueBoolStrs);
  if Value or IsListed(S, FalseBoolStrs) then
    Exit(True);
  Result := TryStrToFloat(StringReplace(S, '.', Settings.DecimalSeparator, []), Number, Settings);
  Value := Result and (Number.IsNan or (Number <> 0));
end;

function StrToBool(const S: string): Boolean;
begin
  Result := StrToBool(S, DefaultFormatSettings);
end;

function StrToBool(const S: string; const Settings: TFormatSettings): Boolean;
begin
  if not TryStrToBool(S, Result, Settings) then
    ConvertError(SInvalidBoolean, S);
end;

function StrToBoolDef(const S: string; Default: Boolean): Boolean;
begin
  Result := StrToBoolDef(S, Default, DefaultFormatSettings);
end;

function StrToBoolDef(const S: string; Default: Boolean; const Settings: TFormatSettings): Boolean;
begin
  if not TryStrToBool(S, Result, Settings) then
    Result := Default;
end;
