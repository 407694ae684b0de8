// The helper THelper of the integer type TValue, whose bits are numbered by TBitIndex.

class function THelper.Size: Integer;
begin
  Result := SizeOf(TValue);
end;

class function THelper.Parse(const S: string): TValue;
begin
  if not TryParse(S, Result) then
    ConvertError(SInvalidInteger, S);
end;

class function THelper.TryParse(const S: string; out Value: TValue): Boolean;
var
  Code: Integer;
begin
  Val(S, Value, Code);
  Result := Code = 0;
end;

class function THelper.ToString(const Value: TValue): string;
begin
  Result := IntToStr(Value);
end;

function THelper.ToString: string;
begin
  Result := IntToStr(Self);
end;

function THelper.ToBoolean: Boolean;
begin
  Result := Self <> 0;
end;

function THelper.ToDouble: Double;
begin
  Result := Self;
end;

function THelper.ToExtended: Extended;
begin
  Result := Self;
end;

function THelper.ToSingle: Single;
begin
  Result := Self;
end;

function THelper.ToBinString: string;
begin
  Result := BinStr(Int64(Self), SizeOf(TValue) * 8);
end;

function THelper.ToHexString(const MinDigits: Integer): string;
begin
  Result := IntToHex(Self, MinDigits);
end;

function THelper.ToHexString: string;
begin
  Result := IntToHex(Self);
end;

function THelper.SetBit(const Index: TBitIndex): TValue;
begin
  Self := Self or TValue(QWord(1) shl Index);
  Result := Self;
end;

function THelper.ClearBit(const Index: TBitIndex): TValue;
begin
  Self := Self and TValue(not (QWord(1) shl Index));
  Result := Self;
end;

function THelper.ToggleBit(const Index: TBitIndex): TValue;
begin
  Self := Self xor TValue(QWord(1) shl Index);
  Result := Self;
end;

function THelper.TestBit(const Index: TBitIndex): Boolean;
begin
  Result := Odd(QWord(Self) shr Index);
end;
