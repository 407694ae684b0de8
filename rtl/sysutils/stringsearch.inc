// The methods of a string that search and split. Positions count from 0.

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
