// The methods of a string. Positions count from 0.

function ArgumentText(const Arg: TVarRec): string;
begin
  case Arg.VType of
    vtInteger: Result := IntToStr(Arg.VInteger);
    vtInt64: Result := IntToStr(Arg.VInt64^);
    vtQWord: Result := IntToStr(Arg.VQWord^);
    vtBoolean: Result := BoolToStr(Arg.VBoolean, True);
    vtExtended: Result := FloatToStr(Arg.VExtended^);
    vtCurrency: Result := CurrToStr(Arg.VCurrency^);
    vtChar: Result := Arg.VChar;
    vtWideChar: Result := AnsiString(UnicodeString(Arg.VWideChar));
    vtString: Result := Arg.VString^;
    vtPChar: Result := Arg.VPChar;
    vtPWideChar: Result := AnsiString(UnicodeString(Arg.VPWideChar));
    vtAnsiString: Result := AnsiString(Arg.VAnsiString);
    vtWideString: Result := AnsiString(WideString(Arg.VWideString));
    vtUnicodeString: Result := AnsiString(UnicodeString(Arg.VUnicodeString));
    vtVariant: Result := Arg.VVariant^;
    vtObject: Result := Arg.VObject.ClassName;
    vtClass: Result := Arg.VClass.ClassName;
  else
    Result := HexStr(Arg.VPointer);
  end;
end;

function TStringHelper.GetChar(Index: SizeInt): Char;
begin
  Result := Self[Index + 1];
end;

function TStringHelper.GetLength: SizeInt;
begin
  Result := System.Length(Self);
end;

class function TStringHelper.Compare(const A, B: string): Integer;
begin
  Result := Compare(A, B, False);
end;

class function TStringHelper.Compare(const A, B: string; IgnoreCase: Boolean): Integer;
begin
  Result := Compare(A, 0, B, 0, B.Length, IgnoreCase);
end;

class function TStringHelper.Compare(const A, B: string; Options: TCompareOptions): Integer;
begin
  Result := Compare(A, B, coIgnoreCase in Options);
end;

class function TStringHelper.Compare(const A: string; IndexA: SizeInt; const B: string;
  IndexB, Count: SizeInt): Integer;
begin
  Result := Compare(A, IndexA, B, IndexB, Count, False);
end;

class function TStringHelper.Compare(const A: string; IndexA: SizeInt; const B: string; IndexB, Count: SizeInt;
  IgnoreCase: Boolean): Integer;
begin
  Count := Smaller(Count, Smaller(A.Length - IndexA, B.Length - IndexB));
  Result := CompareUnits(PChar(A) + IndexA, PChar(B) + IndexB, Count, IgnoreCase);
end;

class function TStringHelper.Compare(const A: string; IndexA: SizeInt; const B: string; IndexB, Count: SizeInt;
  Options: TCompareOptions): Integer;
begin
  Result := Compare(A, IndexA, B, IndexB, Count, coIgnoreCase in Options);
end;

class function TStringHelper.CompareOrdinal(const A: string; IndexA: SizeInt; const B: string;
  IndexB, Count: SizeInt): Integer;
begin
  Result := Compare(A, IndexA, B, IndexB, Count);
end;

class function TStringHelper.CompareOrdinal(const A, B: string): Integer;
begin
  Result := Compare(A, B);
end;

class function TStringHelper.CompareText(const A, B: string): Integer;
begin
  Result := SysUtils.CompareText(A, B);
end;

class function TStringHelper.Copy(const S: string): string;
begin
  Result := S;
  UniqueString(Result);
end;

class function TStringHelper.Create(C: Char; Count: SizeInt): string;
begin
  Result := StringOfChar(C, Count);
end;

class function TStringHelper.Create(const Value: array of Char): string;
begin
  Result := Create(Value, 0, System.Length(Value));
end;

class function TStringHelper.Create(const Value: array of Char; StartIndex, Count: SizeInt): string;
begin
  CheckSpan(StartIndex, Count, System.Length(Value));
  SetString(Result, PChar(@Value[StartIndex]), Count);
end;

class function TStringHelper.EndsText(const SubText, AText: string): Boolean;
begin
  Result := (SubText <> '') and AText.EndsWith(SubText, True);
end;

class function TStringHelper.Equals(const A, B: string): Boolean;
begin
  Result := A = B;
end;

function TStringHelper.Equals(const Value: string): Boolean;
begin
  Result := Self = Value;
end;

class function TStringHelper.Format(const Fmt: string; const Args: array of const): string;
begin
  Result := SysUtils.Format(Fmt, Args);
end;

function TStringHelper.Format(const Args: array of const): string;
begin
  Result := SysUtils.Format(Self, Args);
end;

class function TStringHelper.IsNullOrEmpty(const Value: string): Boolean;
begin
  Result := Value = '';
end;

class function TStringHelper.IsNullOrWhiteSpace(const Value: string): Boolean;
begin
  Result := SysUtils.Trim(Value) = '';
end;

class function TStringHelper.Join(const Separator: string; const Values: array of const): string;
var
  Texts: TStringArray;
  I: SizeInt;
begin
  Texts := nil;
  SetLength(Texts, System.Length(Values));
  for I := 0 to High(Values) do
    Texts[I] := ArgumentText(Values[I]);
  Result := Join(Separator, Texts);
end;

class function TStringHelper.Join(const Separator: string; const Values: array of string): string;
begin
  Result := Join(Separator, Values, 0, System.Length(Values));
end;

class function TStringHelper.Join(const Separator: string; const Values: array of string;
  StartIndex, Count: SizeInt): string;
var
  Buffer: TTextBuffer;
  I: SizeInt;
begin
  if (Count < 0) or (StartIndex < 0) or (StartIndex > 0) and (StartIndex > High(Values)) then
    raise ERangeError.Create(SRangeError);
  Buffer.Start;
  for I := StartIndex to StartIndex + Smaller(Count, System.Length(Values) - StartIndex) - 1 do
  begin
    if I > StartIndex then
      Buffer.AddText(Separator);
    Buffer.AddText(Values[I]);
  end;
  Result := Buffer.Finish;
end;

class function TStringHelper.LowerCase(const S: string): string;
begin
  Result := SysUtils.LowerCase(S);
end;

function TStringHelper.ToLower: string;
begin
  Result := SysUtils.LowerCase(Self);
end;

function TStringHelper.ToLowerInvariant: string;
begin
  Result := ToLower;
end;

class function TStringHelper.UpperCase(const S: string): string;
begin
  Result := SysUtils.UpperCase(S);
end;

function TStringHelper.ToUpper: string;
begin
  Result := SysUtils.UpperCase(Self);
end;

function TStringHelper.ToUpperInvariant: string;
begin
  Result := ToUpper;
end;

class function TStringHelper.Parse(const Value: Boolean): string;
begin
  Result := BoolToStr(Value);
end;

class function TStringHelper.Parse(const Value: Extended): string;
begin
  Result := FloatToStr(Value);
end;

class function TStringHelper.Parse(const Value: Int64): string;
begin
  Result := IntToStr(Value);
end;

class function TStringHelper.Parse(const Value: Integer): string;
begin
  Result := IntToStr(Value);
end;

class function TStringHelper.ToBoolean(const S: string): Boolean;
begin
  Result := StrToBool(S);
end;

function TStringHelper.ToBoolean: Boolean;
begin
  Result := StrToBool(Self);
end;

class function TStringHelper.ToDouble(const S: string): Double;
begin
  Result := StrToFloat(S);
end;

function TStringHelper.ToDouble: Double;
begin
  Result := StrToFloat(Self);
end;

class function TStringHelper.ToExtended(const S: string): Extended;
begin
  Result := StrToFloat(S);
end;

function TStringHelper.ToExtended: Extended;
begin
  Result := StrToFloat(Self);
end;

class function TStringHelper.ToSingle(const S: string): Single;
begin
  Result := StrToFloat(S);
end;

function TStringHelper.ToSingle: Single;
begin
  Result := StrToFloat(Self);
end;

class function TStringHelper.ToInt64(const S: string): Int64;
begin
  Result := StrToInt64(S);
end;

function TStringHelper.ToInt64: Int64;
begin
  Result := StrToInt64(Self);
end;

class function TStringHelper.ToInteger(const S: string): Integer;
begin
  Result := StrToInt(S);
end;

function TStringHelper.ToInteger: Integer;
begin
  Result := StrToInt(Self);
end;

function TStringHelper.CompareTo(const B: string): Integer;
begin
  Result := SignOf(CompareStr(Self, B));
end;

function TStringHelper.Contains(const Value: string): Boolean;
begin
  Result := IndexOf(Value) >= 0;
end;

procedure TStringHelper.CopyTo(SourceIndex: SizeInt; var Destination: array of Char;
  DestinationIndex, Count: SizeInt);
begin
  CheckSpan(SourceIndex, Count, Length);
  CheckSpan(DestinationIndex, Count, System.Length(Destination));
  Move(PChar(Self)[SourceIndex], Destination[DestinationIndex], Count);
end;

function TStringHelper.CountChar(const C: Char): SizeInt;
var
  I: SizeInt;
begin
  Result := 0;
  for I := 1 to Length do
    Inc(Result, Ord(Self[I] = C));
end;

function TStringHelper.DeQuotedString: string;
begin
  Result := DeQuotedString('''');
end;

function TStringHelper.DeQuotedString(const QuoteChar: Char): string;
var
  Buffer: TTextBuffer;
  I: SizeInt;
  AfterQuote: Boolean;
begin
  if (Length < 2) or (Self[1] <> QuoteChar) or (Self[Length] <> QuoteChar) then
    Exit(Self);
  Buffer.Start;
  AfterQuote := False;
  for I := 2 to Length - 1 do
  begin
    AfterQuote := (Self[I] = QuoteChar) and not AfterQuote;
    if not AfterQuote then
      Buffer.Add(Self[I]);
  end;
  Result := Buffer.Finish;
end;

function TStringHelper.QuotedString: string;
begin
  Result := QuotedStr(Self);
end;

function TStringHelper.QuotedString(const QuoteChar: Char): string;
begin
  Result := AnsiQuotedStr(Self, QuoteChar);
end;

function TStringHelper.StartsWith(const Value: string): Boolean;
begin
  Result := (Value.Length <= Length) and CompareMem(Pointer(Self), Pointer(Value), Value.Length);
end;

function TStringHelper.StartsWith(const Value: string; IgnoreCase: Boolean): Boolean;
begin
  Result := StartsWith(Value) or IgnoreCase and SameText(LeftStr(Self, Value.Length), Value);
end;

function TStringHelper.EndsWith(const Value: string): Boolean;
begin
  Result := (Value.Length <= Length) and CompareMem(PChar(Self) + Length - Value.Length, Pointer(Value),
    Value.Length);
end;

function TStringHelper.EndsWith(const Value: string; IgnoreCase: Boolean): Boolean;
begin
  Result := EndsWith(Value) or IgnoreCase and SameText(RightStr(Self, Value.Length), Value);
end;

function TStringHelper.GetHashCode: Integer;
var
  I: SizeInt;
begin
  Result := 0;
  for I := 1 to Length do
    Result := Integer(Result * 31) xor Ord(Self[I]);
end;

function TStringHelper.Insert(StartIndex: SizeInt; const Value: string): string;
begin
  System.Insert(Value, Self, StartIndex + 1);
  Result := Self;
end;

function TStringHelper.IsDelimiter(const Delimiters: string; Index: SizeInt): Boolean;
begin
  Result := SysUtils.IsDelimiter(Delimiters, Self, Index + 1);
end;

function TStringHelper.IsEmpty: Boolean;
begin
  Result := Self = '';
end;

function TStringHelper.LastDelimiter(const Delimiters: string): SizeInt;
begin
  Result := SysUtils.LastDelimiter(Delimiters, Self) - 1;
end;

function TStringHelper.PadLeft(TotalWidth: SizeInt): string;
begin
  Result := PadLeft(TotalWidth, ' ');
end;

function TStringHelper.PadLeft(TotalWidth: SizeInt; PaddingChar: Char): string;
begin
  Result := StringOfChar(PaddingChar, Larger(TotalWidth - Length, 0)) + Self;
end;

function TStringHelper.PadRight(TotalWidth: SizeInt): string;
begin
  Result := PadRight(TotalWidth, ' ');
end;

function TStringHelper.PadRight(TotalWidth: SizeInt; PaddingChar: Char): string;
begin
  Result := Self + StringOfChar(PaddingChar, Larger(TotalWidth - Length, 0));
end;

function TStringHelper.Remove(StartIndex: SizeInt): string;
begin
  Result := Remove(StartIndex, Length - StartIndex);
end;

function TStringHelper.Remove(StartIndex, Count: SizeInt): string;
begin
  Result := Self;
  Delete(Result, StartIndex + 1, Count);
end;

function TStringHelper.Replace(OldChar, NewChar: Char): string;
begin
  Result := StringReplace(Self, OldChar, NewChar, [rfReplaceAll]);
end;

function TStringHelper.Replace(const OldValue, NewValue: string): string;
begin
  Result := StringReplace(Self, OldValue, NewValue, [rfReplaceAll]);
end;

function TStringHelper.Replace(OldChar, NewChar: Char; Flags: TReplaceFlags): string;
begin
  Result := StringReplace(Self, OldChar, NewChar, Flags);
end;

function TStringHelper.Replace(const OldValue, NewValue: string; Flags: TReplaceFlags): string;
begin
  Result := StringReplace(Self, OldValue, NewValue, Flags);
end;

function TStringHelper.Substring(StartIndex: SizeInt): string;
begin
  Result := System.Copy(Self, StartIndex + 1, Length - StartIndex);
end;

function TStringHelper.Substring(StartIndex, Count: SizeInt): string;
begin
  Result := System.Copy(Self, StartIndex + 1, Count);
end;

function TStringHelper.ToCharArray: TCharArray;
begin
  Result := ToCharArray(0, Length);
end;

function TStringHelper.ToCharArray(StartIndex, Count: SizeInt): TCharArray;
begin
  Result := nil;
  SetLength(Result, Count);
  CopyTo(StartIndex, Result, 0, Count);
end;

function TStringHelper.Trim: string;
begin
  Result := SysUtils.Trim(Self);
end;

function TStringHelper.TrimLeft: string;
begin
  Result := SysUtils.TrimLeft(Self);
end;

function TStringHelper.TrimRight: string;
begin
  Result := SysUtils.TrimRight(Self);
end;

function TStringHelper.Trim(const TrimChars: array of Char): string;
begin
  Result := TrimLeft(TrimChars).TrimRight(TrimChars);
end;

function TStringHelper.TrimLeft(const TrimChars: array of Char): string;
var
  Match, First: SizeInt;
begin
  First := FindAny(Self, [#0..#255] - SetOf(TrimChars), [], NoQuote, NoQuote, 0, Length, Match);
  Result := '';
  if First >= 0 then
    Result := Substring(First);
end;

function TStringHelper.TrimStart(const TrimChars: array of Char): string;
begin
  Result := TrimLeft(TrimChars);
end;

function TStringHelper.TrimRight(const TrimChars: array of Char): string;
var
  Unwanted: TSysCharSet;
  Last: SizeInt;
begin
  Unwanted := SetOf(TrimChars);
  Last := Length;
  while (Last > 0) and (Self[Last] in Unwanted) do
    Dec(Last);
  Result := Substring(0, Last);
end;

function TStringHelper.TrimEnd(const TrimChars: array of Char): string;
begin
  Result := TrimRight(TrimChars);
end;
