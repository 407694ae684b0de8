// Numbers written after a picture such as '#,##0.00'.

type
  // What a section of a picture asks for.
  TPicture = record
    // The digit places before and after the point, and how many of each are always shown.
    Whole, Decimals, ForcedWhole, ForcedDecimals: SizeInt;
    Grouped, Scientific: Boolean;
  end;

// The index after the quoted text that starts at Index.
function SkipQuoted(const S: string; Index: SizeInt): SizeInt;
begin
  Result := Pos(S[Index], S, Index + 1) + 1;
  if Result = 1 then
    Result := Length(S) + 2;
end;

// Gets the part after Number semicolons; False if there are not that many.
function TrySection(const Picture: string; Number: Integer; out Section: string): Boolean;
var
  I, First: SizeInt;
begin
  I := 1;
  First := 1;
  while (I <= Length(Picture)) and ((Picture[I] <> ';') or (Number > 0)) do
    if Picture[I] in ['''', '"'] then
      I := SkipQuoted(Picture, I)
    else
    begin
      if Picture[I] = ';' then
      begin
        Dec(Number);
        First := I + 1;
      end;
      Inc(I);
    end;
  Section := Copy(Picture, First, I - First);
  Result := Number = 0;
end;

// The index after the E at Index, the character that follows it and, after a sign, the zeros.
function SkipExponent(const S: string; Index: SizeInt; out IsExponent: Boolean): SizeInt;
begin
  IsExponent := (Index < Length(S)) and (S[Index + 1] in ['+', '-']);
  Result := Index + 2;
  while IsExponent and (Result <= Length(S)) and (S[Result] = '0') do
    Inc(Result);
end;

function ReadPicture(const Section: string): TPicture;
var
  I, Next: SizeInt;
  AfterPoint, IsExponent: Boolean;
begin
  FillChar(Result, SizeOf(Result), 0);
  AfterPoint := False;
  I := 1;
  while I <= Length(Section) do
  begin
    Next := I + 1;
    case Section[I] of
      '''', '"': Next := SkipQuoted(Section, I);
      '.': AfterPoint := True;
      ',': Result.Grouped := True;
      'E', 'e':
        begin
          Next := SkipExponent(Section, I, IsExponent);
          Result.Scientific := Result.Scientific or IsExponent;
        end;
      '0', '#':
        if AfterPoint then
        begin
          Inc(Result.Decimals);
          if Section[I] = '0' then
            Result.ForcedDecimals := Result.Decimals;
        end
        else
        begin
          Inc(Result.Whole);
          if (Section[I] = '0') or (Result.ForcedWhole > 0) then
            Inc(Result.ForcedWhole);
        end;
    end;
    I := Next;
  end;
end;

// Writes the digit for ten to the power of Power, if it is shown, with its separator.
procedure WritePlace(var Buffer: TTextBuffer; const D: TDecimal; const Picture: TPicture; Power: SizeInt;
  const Settings: TFormatSettings);
var
  Index: SizeInt;
begin
  Index := D.Point - 1 - Power;
  if Power >= 0 then
  begin
    if (Index < 0) and (Power >= Picture.ForcedWhole) then
      Exit;
    Buffer.Add(DigitAt(D, Index));
    if Picture.Grouped and (Power > 0) and (Power mod 3 = 0) and (Settings.ThousandSeparator <> #0) then
      Buffer.Add(Settings.ThousandSeparator);
  end
  else if (Index < D.Count) or (-Power <= Picture.ForcedDecimals) then
  begin
    if Power = -1 then
      Buffer.Add(Settings.DecimalSeparator);
    Buffer.Add(DigitAt(D, Index));
  end;
end;

procedure WriteSection(var Buffer: TTextBuffer; const Section: string; const D: TDecimal; const Picture: TPicture;
  Exponent: SizeInt; const Settings: TFormatSettings);
var
  I, Next, Power, Lowest: SizeInt;
  IsExponent: Boolean;
begin
  // Digits that have no place of their own all go to the first one.
  Power := Larger(D.Point, Picture.Whole) - 1;
  Lowest := Picture.Whole - 1;
  I := 1;
  while I <= Length(Section) do
  begin
    Next := I + 1;
    case Section[I] of
      '.', ',': ;
      '''', '"':
        begin
          Next := SkipQuoted(Section, I);
          Buffer.AddChars(@Section[I + 1], Next - I - 2);
        end;
      'E', 'e':
        begin
          Next := SkipExponent(Section, I, IsExponent);
          Buffer.Add(Section[I]);
          if IsExponent then
            WriteExponent(Buffer, Exponent, Next - I - 2, Section[I + 1] = '+')
          else if I < Length(Section) then
            Buffer.Add(Section[I + 1]);
        end;
      '0', '#':
        begin
          for Power := Power downto Lowest do
            WritePlace(Buffer, D, Picture, Power, Settings);
          Dec(Lowest);
          Power := Lowest;
        end;
    else
      Buffer.Add(Section[I]);
    end;
    I := Next;
  end;
end;

function PictureText(const Format: string; var D: TDecimal; const Settings: TFormatSettings): string;
var
  Buffer: TTextBuffer;
  Section: string;
  Picture: TPicture;
  Exponent: SizeInt;
  Negative, Signed: Boolean;
begin
  Negative := D.Negative and (D.Count > 0);
  Signed := not TrySection(Format, Ord(Negative) + 2 * Ord(D.Count = 0), Section);
  if Signed then
    TrySection(Format, 0, Section);
  Picture := ReadPicture(Section);
  Buffer.Start;
  if (Section = '') or (D.Kind <> dkFinite) or (D.Point > Larger(D.Natural, DoubleDigits)) and not Picture.Scientific then
    WriteFloat(Buffer, D, ffGeneral, 15, 0, Settings)
  else
  begin
    Exponent := 0;
    if Picture.Scientific then
    begin
      RoundHalfUp(D, Picture.Whole + Picture.Decimals);
      if D.Count > 0 then
        Exponent := D.Point - Picture.Whole;
      D.Point := Picture.Whole;
    end
    else
      RoundHalfUp(D, D.Point + Picture.Decimals);
    if Signed and Negative then
      Buffer.Add('-');
    WriteSection(Buffer, Section, D, Picture, Exponent, Settings);
  end;
  Result := Buffer.Finish;
end;

function FormatFloat(const Format: string; Value: Extended): string;
begin
  Result := FormatFloat(Format, Value, DefaultFormatSettings);
end;

function FormatFloat(const Format: string; Value: Extended; const Settings: TFormatSettings): string;
var
  D: TDecimal;
begin
  DecimalOfExtended(D, Value);
  Result := PictureText(Format, D, Settings);
end;

function FormatFloat(const Format: string; Value: Double): string;
begin
  Result := FormatFloat(Format, Value, DefaultFormatSettings);
end;

function FormatFloat(const Format: string; Value: Double; const Settings: TFormatSettings): string;
var
  D: TDecimal;
begin
  DecimalOfFloat(D, Value, DoubleDigits);
  Result := PictureText(Format, D, Settings);
end;

function FormatFloat(const Format: string; Value: Currency): string;
begin
  Result := FormatCurr(Format, Value);
end;

function FormatFloat(const Format: string; Value: Currency; const Settings: TFormatSettings): string;
begin
  Result := FormatCurr(Format, Value, Settings);
end;

function FormatCurr(const Format: string; Value: Currency): string;
begin
  Result := FormatCurr(Format, Value, DefaultFormatSettings);
end;

function FormatCurr(const Format: string; Value: Currency; const Settings: TFormatSettings): string;
var
  D: TDecimal;
begin
  DecimalOfValue(D, Value, fvCurrency);
  Result := PictureText(Format, D, Settings);
end;

function FloatToTextFmt(Buffer: PChar; Value: Extended; Format: PChar): Integer;
begin
  Result := FloatToTextFmt(Buffer, Value, Format, DefaultFormatSettings);
end;

function FloatToTextFmt(Buffer: PChar; Value: Extended; Format: PChar; const Settings: TFormatSettings): Integer;
begin
  Result := StrLen(StrPCopy(Buffer, FormatFloat(StrPas(Format), Value, Settings)));
end;

function kp_FormatDigits(const Format: string; Negative: Boolean; const Digits: string; Point: SizeInt): string;
var
  D: TDecimal;
begin
  StartDecimal(D, Negative, Length(D.Digits));
  Move(Pointer(Digits)^, D.Digits, Length(Digits));
  CutDigits(D, Length(Digits), False);
  if D.Count > 0 then
    D.Point := Point;
  Result := PictureText(Format, D, DefaultFormatSettings);
end;
