// The methods of a string. Positions count from 0.

const
  NoQuote = #0;

function SetOf(const Chars: array of Char): TSysCharSet;
var
  C: Char;
begin
  Result := [];
  for C in Chars do
    Include(Result, C);
end;

// The offset after Count characters from Start, within S.
function SpanEnd(const S: string; Start, Count: SizeInt): SizeInt; inline;
begin
  Result := Start + Smaller(Count, Length(S) - Start);
end;

// The index of the first of Words that is at Offset and ends by Stop, or -1.
function WordAt(const S: string; Offset, Stop: SizeInt; const Words: array of string): SizeInt;
begin
  for Result := 0 to High(Words) do
    if (Words[Result] <> '') and (Offset + Length(Words[Result]) <= Stop) and
      CompareMem(PChar(S) + Offset, Pointer(Words[Result]), Length(Words[Result])) then
      Exit;
  Result := -1;
end;

function FirstChars(const Words: array of string): TSysCharSet;
var
  I: SizeInt;
begin
  Result := [];
  for I := 0 to High(Words) do
    if Words[I] <> '' then
      Include(Result, Words[I][1]);
end;

// Finds a character of Starts outside quotes. If there are Words, one of them must be there, and Match says which.
function FindAny(const S: string; const Starts: TSysCharSet; const Words: array of string; Open, Close: Char;
  From, Stop: SizeInt; out Match: SizeInt): SizeInt;
var
  Depth, I: SizeInt;
  C: Char;
begin
  Match := -1;
  Depth := 0;
  for I := Larger(From, 0) to Stop - 1 do
  begin
    C := S[I + 1];
    if Open <> NoQuote then
      if (Depth > 0) and (C = Close) then
        Dec(Depth)
      else if C = Open then
        Inc(Depth);
    if (C in Starts) and (Depth = 0) then
    begin
      if Length(Words) = 0 then
        Exit(I);
      Match := WordAt(S, I, Stop, Words);
      if Match >= 0 then
        Exit(I);
    end;
  end;
  Result := -1;
end;

function SplitAt(const S: string; const Starts: TSysCharSet; const Words: array of string; Open, Close: Char;
  Limit: SizeInt; Options: TStringSplitOptions): TStringArray;
var
  Count, First, Found, Match: SizeInt;
begin
  Result := nil;
  Count := 0;
  First := 0;
  repeat
    Found := FindAny(S, Starts, Words, Open, Close, First, Length(S), Match);
    if Found < 0 then
      Found := Length(S);
    if (Found > First) or (Options <> TStringSplitOptions.ExcludeEmpty) then
    begin
      if Count = Length(Result) then
        SetLength(Result, Count * 2 + 8);
      Result[Count] := Copy(S, First + 1, Found - First);
      Inc(Count);
    end;
    First := Found + 1;
    if Match >= 0 then
      First := Found + Length(Words[Match]);
  until (Found = Length(S)) or (Limit > 0) and (Count = Limit);
  if (Options = TStringSplitOptions.ExcludeLastEmpty) and (Result[Count - 1] = '') then
    Dec(Count);
  SetLength(Result, Count);
end;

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

function TStringHelper.IndexOf(Value: Char): SizeInt;
begin
  Result := IndexOf(Value, 0, Length);
end;

function TStringHelper.IndexOf(Value: Char; StartIndex: SizeInt): SizeInt;
begin
  Result := IndexOf(Value, StartIndex, Length);
end;

function TStringHelper.IndexOf(Value: Char; StartIndex, Count: SizeInt): SizeInt;
begin
  Result := IndexOfAny([Value], StartIndex, Count);
end;

function TStringHelper.IndexOf(const Value: string): SizeInt;
begin
  Result := IndexOf(Value, 0, Length);
end;

function TStringHelper.IndexOf(const Value: string; StartIndex: SizeInt): SizeInt;
begin
  Result := IndexOf(Value, StartIndex, Length);
end;

function TStringHelper.IndexOf(const Value: string; StartIndex, Count: SizeInt): SizeInt;
begin
  Result := -1;
  if Value <> '' then
    Result := FindBytes(Pointer(Self), Larger(StartIndex, 0), SpanEnd(Self, StartIndex, Count), Value);
end;

function TStringHelper.IndexOfAny(const AnyOf: array of Char): SizeInt;
begin
  Result := IndexOfAny(AnyOf, 0, Length);
end;

function TStringHelper.IndexOfAny(const AnyOf: array of Char; StartIndex: SizeInt): SizeInt;
begin
  Result := IndexOfAny(AnyOf, StartIndex, Length);
end;

function TStringHelper.IndexOfAny(const AnyOf: array of Char; StartIndex, Count: SizeInt): SizeInt;
begin
  Result := IndexOfAnyUnquoted(AnyOf, NoQuote, NoQuote, StartIndex, Count);
end;

function TStringHelper.IndexOfAny(const AnyOf: array of string): SizeInt;
begin
  Result := IndexOfAny(AnyOf, 0, Length);
end;

function TStringHelper.IndexOfAny(const AnyOf: array of string; StartIndex: SizeInt): SizeInt;
begin
  Result := IndexOfAny(AnyOf, StartIndex, Length);
end;

function TStringHelper.IndexOfAny(const AnyOf: array of string; StartIndex, Count: SizeInt): SizeInt;
var
  Match: SizeInt;
begin
  Result := IndexOfAny(AnyOf, StartIndex, Count, Match);
end;

function TStringHelper.IndexOfAnyUnquoted(const AnyOf: array of Char; StartQuote, EndQuote: Char): SizeInt;
begin
  Result := IndexOfAnyUnquoted(AnyOf, StartQuote, EndQuote, 0, Length);
end;

function TStringHelper.IndexOfAnyUnquoted(const AnyOf: array of Char; StartQuote, EndQuote: Char;
  StartIndex: SizeInt): SizeInt;
begin
  Result := IndexOfAnyUnquoted(AnyOf, StartQuote, EndQuote, StartIndex, Length);
end;

function TStringHelper.IndexOfAnyUnquoted(const AnyOf: array of Char; StartQuote, EndQuote: Char;
  StartIndex, Count: SizeInt): SizeInt;
var
  Match: SizeInt;
begin
  Result := FindAny(Self, SetOf(AnyOf), [], StartQuote, EndQuote, StartIndex, SpanEnd(Self, StartIndex, Count), Match);
end;

function TStringHelper.LastIndexOf(Value: Char): SizeInt;
begin
  Result := LastIndexOf(Value, Length - 1, Length);
end;

function TStringHelper.LastIndexOf(Value: Char; StartIndex: SizeInt): SizeInt;
begin
  Result := LastIndexOf(Value, StartIndex, StartIndex + 1);
end;

function TStringHelper.LastIndexOf(Value: Char; StartIndex, Count: SizeInt): SizeInt;
begin
  Result := LastIndexOfAny([Value], StartIndex, Count);
end;

function TStringHelper.LastIndexOf(const Value: string): SizeInt;
begin
  Result := LastIndexOf(Value, Length - 1, Length);
end;

function TStringHelper.LastIndexOf(const Value: string; StartIndex: SizeInt): SizeInt;
begin
  Result := LastIndexOf(Value, StartIndex, StartIndex + 1);
end;

function TStringHelper.LastIndexOf(const Value: string; StartIndex, Count: SizeInt): SizeInt;
begin
  if Value <> '' then
    for Result := Smaller(StartIndex + 1, Length) - Value.Length downto Larger(StartIndex - Count + 1, 0) do
      if CompareMem(PChar(Self) + Result, Pointer(Value), Value.Length) then
        Exit;
  Result := -1;
end;

function TStringHelper.LastIndexOfAny(const AnyOf: array of Char): SizeInt;
begin
  Result := LastIndexOfAny(AnyOf, Length - 1, Length);
end;

function TStringHelper.LastIndexOfAny(const AnyOf: array of Char; StartIndex: SizeInt): SizeInt;
begin
  Result := LastIndexOfAny(AnyOf, StartIndex, StartIndex + 1);
end;

function TStringHelper.LastIndexOfAny(const AnyOf: array of Char; StartIndex, Count: SizeInt): SizeInt;
var
  C: Char;
begin
  for Result := Smaller(StartIndex, Length - 1) downto Larger(StartIndex - Count + 1, 0) do
    for C in AnyOf do
      if Self[Result + 1] = C then
        Exit;
  Result := -1;
end;

function TStringHelper.Split(const Separators: array of Char): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], NoQuote, NoQuote, 0, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of Char; Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], NoQuote, NoQuote, 0, Options);
end;

function TStringHelper.Split(const Separators: array of Char; Count: SizeInt): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], NoQuote, NoQuote, Count, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of Char; Count: SizeInt;
  Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], NoQuote, NoQuote, Count, Options);
end;

function TStringHelper.Split(const Separators: array of Char; Quote: Char): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], Quote, Quote, 0, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of Char; StartQuote, EndQuote: Char): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], StartQuote, EndQuote, 0, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of Char; StartQuote, EndQuote: Char;
  Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], StartQuote, EndQuote, 0, Options);
end;

function TStringHelper.Split(const Separators: array of Char; StartQuote, EndQuote: Char;
  Count: SizeInt): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], StartQuote, EndQuote, Count, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of Char; StartQuote, EndQuote: Char; Count: SizeInt;
  Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, SetOf(Separators), [], StartQuote, EndQuote, Count, Options);
end;

function TStringHelper.Split(const Separators: array of string): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, NoQuote, NoQuote, 0, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of string; Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, NoQuote, NoQuote, 0, Options);
end;

function TStringHelper.Split(const Separators: array of string; Count: SizeInt): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, NoQuote, NoQuote, Count, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of string; Count: SizeInt;
  Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, NoQuote, NoQuote, Count, Options);
end;

function TStringHelper.Split(const Separators: array of string; Quote: Char): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, Quote, Quote, 0, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of string; StartQuote, EndQuote: Char): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, StartQuote, EndQuote, 0, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of string; StartQuote, EndQuote: Char;
  Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, StartQuote, EndQuote, 0, Options);
end;

function TStringHelper.Split(const Separators: array of string; StartQuote, EndQuote: Char;
  Count: SizeInt): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, StartQuote, EndQuote, Count, TStringSplitOptions.None);
end;

function TStringHelper.Split(const Separators: array of string; StartQuote, EndQuote: Char; Count: SizeInt;
  Options: TStringSplitOptions): TStringArray;
begin
  Result := SplitAt(Self, FirstChars(Separators), Separators, StartQuote, EndQuote, Count, Options);
end;

function TStringHelper.IndexOfAny(const AnyOf: array of string; StartIndex, Count: SizeInt;
  out Match: SizeInt): SizeInt;
begin
  Result := FindAny(Self, FirstChars(AnyOf), AnyOf, NoQuote, NoQuote, StartIndex, SpanEnd(Self, StartIndex, Count),
    Match);
end;

function TStringHelper.IndexOfAnyUnquoted(const AnyOf: array of string; StartQuote, EndQuote: Char;
  StartIndex: SizeInt; out Match: SizeInt): SizeInt;
begin
  Result := FindAny(Self, FirstChars(AnyOf), AnyOf, StartQuote, EndQuote, StartIndex, Length, Match);
end;

function TStringHelper.IndexOfUnQuoted(const Value: string; StartQuote, EndQuote: Char; StartIndex: SizeInt): SizeInt;
var
  Match: SizeInt;
begin
  Result := IndexOfAnyUnquoted([Value], StartQuote, EndQuote, StartIndex, Match);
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
