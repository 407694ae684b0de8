// Colours and palettes.

function FPColor(R, G, B: Word; A: Word): TFPColor;
begin
  Result.Red := R;
  Result.Green := G;
  Result.Blue := B;
  Result.Alpha := A;
end;

function kp_ByteColor(R, G, B: Byte; A: Byte): TFPColor;
begin
  Result := FPColor(R * $101, G * $101, B * $101, A * $101);
end;

function CalculateGray(const From: TFPColor): Word;
begin
  with GrayConvMatrix do
    Result := Min(Round(Red * From.Red + Green * From.Green + Blue * From.Blue), High(Word));
end;

function AlphaBlend(const Color1, Color2: TFPColor): TFPColor;
var
  Upper, Lower: Single;
begin
  if Color2.Alpha = AlphaTransparent then Exit(Color1);
  if (Color2.Alpha = AlphaOpaque) or (Color1.Alpha = AlphaTransparent) then Exit(Color2);
  Upper := Color2.Alpha / AlphaOpaque;
  Lower := Color1.Alpha / AlphaOpaque * (1 - Upper);
  Result := FPColor(Round(Color1.Red * Lower + Color2.Red * Upper), Round(Color1.Green * Lower + Color2.Green * Upper),
    Round(Color1.Blue * Lower + Color2.Blue * Upper), Round(AlphaOpaque * (Lower + Upper)));
end;

function CompareColors(const Color1, Color2: TFPColor): Integer;
begin
  Result := Color1.Red - Color2.Red;
  if Result = 0 then Result := Color1.Green - Color2.Green;
  if Result = 0 then Result := Color1.Blue - Color2.Blue;
  if Result = 0 then Result := Color1.Alpha - Color2.Alpha;
end;

function TryHtmlToFPColor(const S: string; out Color: TFPColor): Boolean;
const
  Named = ' white=FFFFFF silver=C0C0C0 gray=808080 black=000000 red=FF0000 maroon=800000 yellow=FFFF00 olive=808000' +
    ' lime=00FF00 green=008000 aqua=00FFFF teal=008080 blue=0000FF navy=000080 fuchsia=FF00FF purple=800080';
var
  Digits: string;
  At, Value: Integer;
begin
  Color := colBlack;
  At := Pos(' ' + LowerCase(S) + '=', Named);
  if At > 0 then Digits := Copy(Named, At + Length(S) + 2, 6)
  else if S.StartsWith('#') then Digits := Copy(S, 2)
  else Exit(False);
  if Length(Digits) = 3 then Digits := Digits[1] + Digits[1] + Digits[2] + Digits[2] + Digits[3] + Digits[3];
  Result := (Length(Digits) = 6) and TryStrToInt('$' + Digits, Value);
  if Result then Color := kp_ByteColor(Value shr 16, Byte(Value shr 8), Byte(Value));
end;

function HtmlToFPColorDef(const S: string; out Color: TFPColor; const Def: TFPColor): TFPColor;
begin
  if TryHtmlToFPColor(S, Color) then Result := Color else Result := Def;
end;

function HtmlToFPColor(const S: string): TFPColor;
begin
  if not TryHtmlToFPColor(S, Result) then raise EConvertError.CreateFmt(ErrorText[StrInvalidHTMLColor], [S]);
end;

operator =(const C, D: TFPColor): Boolean;
begin
  Result := QWord(C) = QWord(D);
end;

operator or(const C, D: TFPColor): TFPColor;
begin
  QWord(Result) := QWord(C) or QWord(D);
end;

operator and(const C, D: TFPColor): TFPColor;
begin
  QWord(Result) := QWord(C) and QWord(D);
end;

operator xor(const C, D: TFPColor): TFPColor;
begin
  QWord(Result) := QWord(C) xor QWord(D);
end;

{ Palettes }

constructor TFPPalette.Create(ACount: Integer);
begin
  Capacity := ACount;
end;

destructor TFPPalette.Destroy;
begin
  FreeMem(FData);
  inherited Destroy;
end;

procedure TFPPalette.SetCount(Value: Integer);
var
  I: Integer;
begin
  if Value > FCapacity then Capacity := Value;
  for I := FCount to Value - 1 do
    FData^[I] := colBlack;
  FCount := Max(Value, 0);
end;

function TFPPalette.GetCount: Integer;
begin
  Result := FCount;
end;

// One past the end adds a colour.
procedure TFPPalette.SetColor(Index: Integer; const Value: TFPColor);
begin
  if Index = FCount then Add(Value);
  CheckIndex(Index);
  FData^[Index] := Value;
end;

function TFPPalette.GetColor(Index: Integer): TFPColor;
begin
  CheckIndex(Index);
  Result := FData^[Index];
end;

procedure TFPPalette.SetCapacity(Ind: Integer);
begin
  FCapacity := Max(Ind, FCount);
  ReallocMem(FData, FCapacity * SizeOf(TFPColor));
end;

procedure TFPPalette.CheckIndex(Index: Integer);
begin
  CheckRange(Index, FCount, StrPalette);
end;

procedure TFPPalette.EnlargeData;
begin
  Capacity := Max(2 * FCapacity, 16);
end;

// Every colour of an image with this palette is in it already.
procedure TFPPalette.Build(Img: TFPCustomImage);
var
  Place: Integer;
begin
  if Img.Palette <> Self then Clear;
  for Place := 0 to Img.Width * Img.Height - 1 do
    IndexOf(Img[Place div Img.Height, Place mod Img.Height]);
end;

procedure TFPPalette.Copy(APalette: TFPPalette);
var
  I: Integer;
begin
  Count := APalette.Count;
  for I := 0 to Count - 1 do
    Color[I] := APalette[I];
end;

procedure TFPPalette.Merge(Pal: TFPPalette);
var
  I: Integer;
begin
  for I := 0 to Pal.Count - 1 do
    IndexOf(Pal[I]);
end;

function TFPPalette.IndexOf(const AColor: TFPColor): Integer;
begin
  Result := IndexQWord(FData^, FCount, QWord(AColor));
  if Result < 0 then Result := Add(AColor);
end;

function TFPPalette.Add(const Value: TFPColor): Integer;
begin
  if FCount = FCapacity then EnlargeData;
  Result := FCount;
  FData^[Result] := Value;
  Inc(FCount);
end;

procedure TFPPalette.Clear;
begin
  Count := 0;
end;

function PaletteOf(const Colors: array of TFPColor): TFPPalette;
var
  Color: TFPColor;
begin
  Result := TFPPalette.Create(Length(Colors));
  for Color in Colors do
    Result.Add(Color);
end;

function CreateBlackAndWhitePalette: TFPPalette;
begin
  Result := PaletteOf([colWhite, colBlack]);
end;

function CreateWebSafePalette: TFPPalette;
var
  I: Integer;
begin
  Result := TFPPalette.Create(216);
  for I := 0 to 215 do
    Result.Add(kp_ByteColor(I div 36 * $33, I div 6 mod 6 * $33, I mod 6 * $33));
end;

function CreateGrayScalePalette: TFPPalette;
var
  Level: Byte;
begin
  Result := TFPPalette.Create(256);
  for Level in Byte do
    Result.Add(kp_ByteColor(Level, Level, Level));
end;

function CreateVGAPalette: TFPPalette;
begin
  Result := PaletteOf([colBlack, colNavy, colBlue, colMaroon, colPurple, colDkGreen, colRed, colTeal, colFuchsia,
    colOlive, colGray, colLime, colAqua, colSilver, colYellow, colWhite]);
end;
