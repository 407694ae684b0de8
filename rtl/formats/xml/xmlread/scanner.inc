// Decodes the bytes of a document, and reads its names, literals and delimiters.

type
  TScanner = class
  protected
    // Every line ends with #10 alone. No #0 is in it, so one marks the end.
    FText: DOMString;
    FAt: SizeInt;
    FURI: string;
    procedure Error(const Msg: string; Back: SizeInt = 0);
    procedure Decode(const Bytes: string);
    procedure DecodeUtf8(const Bytes: string);
    procedure Load(const Bytes: string);
    class function IsBlank(C: WideChar): Boolean;
    function Next: WideChar; inline;
    function Sees(const S: string): Boolean;
    function Take(const S: string): Boolean;
    procedure Expect(const S: string);
    function SkipBlanks: Boolean;
    function ReadName: DOMString;
    function ReadUntil(const Stop: DOMString; const What: string): DOMString;
    function ReadQuote: WideChar;
    function ReadLiteral: DOMString;
    // Reads what follows `&#`.
    function ReadCharacter: DOMString;
  end;

procedure TScanner.Error(const Msg: string; Back: SizeInt);
var
  I, Line, LineStart: SizeInt;
begin
  Line := 1;
  LineStart := 0;
  for I := 1 to FAt - Back - 1 do
    if FText[I] = #10 then
    begin
      Inc(Line);
      LineStart := I;
    end;
  raise EXMLReadError.Create(esFatal, Msg, Line, FAt - Back - LineStart, FURI);
end;

procedure TScanner.Decode(const Bytes: string);
var
  I: SizeInt;
  Head: string;
begin
  Head := UpperCase(Copy(Bytes, 1, Pos('?>', Copy(Bytes, 1, 200))));
  if Bytes.StartsWith(#$FF#$FE) or Bytes.StartsWith(#$FE#$FF) then
  begin
    SetString(FText, PWideChar(PChar(Bytes) + 2), Length(Bytes) div 2 - 1);
    if Bytes[1] = #$FE then
      for I := 1 to Length(FText) do
        FText[I] := WideChar(SwapEndian(Word(FText[I])));
  end
  else if Head.StartsWith('<?XML') and ((Pos('8859-1', Head) > 0) or (Pos('LATIN1', Head) > 0)) then
  begin
    SetLength(FText, Length(Bytes));
    for I := 1 to Length(Bytes) do
      FText[I] := WideChar(Ord(Bytes[I]));
  end
  else
    DecodeUtf8(Bytes.Substring(3 * Ord(Bytes.StartsWith(#$EF#$BB#$BF))));
end;

procedure TScanner.DecodeUtf8(const Bytes: string);
var
  Valid, Size: SizeInt;
begin
  Valid := 0;
  while Valid < Length(Bytes) do
  begin
    Size := Utf8CodePointLen(PChar(Bytes) + Valid, Length(Bytes) - Valid, False);
    if Size <= 0 then
      Break;
    Inc(Valid, Size);
  end;
  FText := UTF8Decode(Copy(Bytes, 1, Valid));
  FAt := Length(FText) + 1;
  if Valid < Length(Bytes) then
    Error('Invalid character in input stream');
end;

procedure TScanner.Load(const Bytes: string);
var
  C, Previous: WideChar;
begin
  Decode(Bytes);
  FAt := 1;
  Previous := #0;
  for C in Copy(FText, 1, Length(FText)) do
  begin
    if (C < ' ') and not IsBlank(C) then
      Error('Invalid character');
    if C = #13 then
      FText[FAt] := #10
    else
      FText[FAt] := C;
    Inc(FAt, Ord((C <> #10) or (Previous <> #13)));
    Previous := C;
  end;
  SetLength(FText, FAt - 1);
  FAt := 1;
end;

class function TScanner.IsBlank(C: WideChar): Boolean;
begin
  Result := (C = ' ') or (C = #9) or (C = #10) or (C = #13);
end;

function TScanner.Next: WideChar;
begin
  Result := PWideChar(FText)[FAt - 1];
end;

function TScanner.Sees(const S: string): Boolean;
var
  I: SizeInt;
begin
  for I := 1 to Length(S) do
    if Ord(PWideChar(FText)[FAt + I - 2]) <> Ord(S[I]) then
      Exit(False);
  Result := True;
end;

function TScanner.Take(const S: string): Boolean;
begin
  Result := Sees(S);
  if Result then
    Inc(FAt, Length(S));
end;

procedure TScanner.Expect(const S: string);
begin
  if not Take(S) then
    Error('Expected "' + S + '"');
end;

function TScanner.SkipBlanks: Boolean;
begin
  Result := IsBlank(Next);
  while IsBlank(Next) do
    Inc(FAt);
end;

function TScanner.ReadName: DOMString;
var
  Start: SizeInt;
begin
  Start := FAt;
  while kp_IsNameChar(Next, FAt = Start) do
    Inc(FAt);
  if FAt = Start then
    Error('Name starts with invalid character');
  Result := Copy(FText, Start, FAt - Start);
end;

function TScanner.ReadUntil(const Stop: DOMString; const What: string): DOMString;
var
  Found: SizeInt;
begin
  Found := Pos(Stop, FText, FAt);
  if Found = 0 then
    Error('Unterminated ' + What);
  Result := Copy(FText, FAt, Found - FAt);
  FAt := Found + Length(Stop);
end;

function TScanner.ReadQuote: WideChar;
begin
  SkipBlanks;
  Result := Next;
  if not Take('"') and not Take('''') then
    Error('Expected single or double quote');
end;

function TScanner.ReadLiteral: DOMString;
begin
  Result := ReadUntil(ReadQuote, 'literal');
end;

function TScanner.ReadCharacter: DOMString;
var
  Start: SizeInt;
  Code: Int64;
begin
  Start := FAt;
  while (Next < #128) and (Char(Ord(Next)) in ['0'..'9', 'a'..'f', 'A'..'F', 'x']) do
    Inc(FAt);
  Code := StrToInt64Def(string(Copy(FText, Start, FAt - Start)), 0);
  case Code of
    9, 10, 13, $20..$D7FF, $E000..$FFFD: Result := WideChar(Code);
    $10000..$10FFFF: Result := WideChar($D7C0 + Code shr 10) + DOMString(WideChar($DC00 + Code and $3FF));
  else
    Error('Invalid character reference');
  end;
  Expect(';');
end;
