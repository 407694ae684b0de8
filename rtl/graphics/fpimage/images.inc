// Images.

// Moves an image's pixels to a block for another size.
procedure Reshape(var Data: Pointer; Image: TFPCustomImage; Width, Height, PixelSize: Int64);
var
  Fresh: PByte;
  Y: Integer;
begin
  if (Width < 0) or (Height < 0) or (Width * Height > MaxInt) then
    raise FPImageException.CreateFmt('An image cannot have %d by %d pixels', [Width, Height]);
  Fresh := AllocMem(Width * Height * PixelSize);
  for Y := 0 to Min(Height, Image.Height) - 1 do
    Move(PByte(Data)[Y * PixelSize * Image.Width], Fresh[Y * PixelSize * Width], Min(Width, Image.Width) * PixelSize);
  FreeMem(Data);
  Data := Fresh;
end;

constructor TFPCustomImage.Create(AWidth, AHeight: Integer);
begin
  FExtra := TStringList.Create;
  SetSize(AWidth, AHeight);
end;

destructor TFPCustomImage.Destroy;
begin
  FExtra.Free;
  FPalette.Free;
  inherited Destroy;
end;

procedure TFPCustomImage.SetSize(AWidth, AHeight: Integer);
begin
  FWidth := AWidth;
  FHeight := AHeight;
end;

procedure TFPCustomImage.SetWidth(Value: Integer);
begin
  SetSize(Value, FHeight);
end;

procedure TFPCustomImage.SetHeight(Value: Integer);
begin
  SetSize(FWidth, Value);
end;

procedure TFPCustomImage.CheckPlace(X, Y: Integer);
begin
  CheckRange(X, FWidth, StrImageX);
  CheckRange(Y, FHeight, StrImageY);
end;

function TFPCustomImage.GetColor(X, Y: Integer): TFPColor;
begin
  CheckPlace(X, Y);
  Result := GetInternalColor(X, Y);
end;

procedure TFPCustomImage.SetColor(X, Y: Integer; const Value: TFPColor);
begin
  CheckPlace(X, Y);
  SetInternalColor(X, Y, Value);
end;

function TFPCustomImage.GetPixel(X, Y: Integer): Integer;
begin
  CheckPlace(X, Y);
  Result := GetInternalPixel(X, Y);
end;

// An index of -1 stands for a transparent pixel.
procedure TFPCustomImage.SetPixel(X, Y, Value: Integer);
begin
  if FPalette = nil then Refuse(StrNoPaletteAvailable, []);
  if Value <> -1 then FPalette.CheckIndex(Value);
  CheckPlace(X, Y);
  SetInternalPixel(X, Y, Value);
end;

procedure TFPCustomImage.SetInternalColor(X, Y: Integer; const Value: TFPColor);
begin
  if FPalette = nil then Refuse(StrNoPaletteAvailable, []);
  SetInternalPixel(X, Y, FPalette.IndexOf(Value));
end;

function TFPCustomImage.GetInternalColor(X, Y: Integer): TFPColor;
begin
  if FPalette = nil then Refuse(StrNoPaletteAvailable, []);
  if (FPalette.Count = 0) or (GetInternalPixel(X, Y) < 0) then Result := colTransparent
  else Result := FPalette[GetInternalPixel(X, Y)];
end;

function TFPCustomImage.GetUsePalette: Boolean;
begin
  Result := FPalette <> nil;
end;

procedure TFPCustomImage.SetUsePalette(Value: Boolean);
begin
  if not Value then FreeAndNil(FPalette)
  else if FPalette = nil then FPalette := TFPPalette.Create(0);
end;

procedure TFPCustomImage.Progress(Sender: TObject; Stage: TProgressStage; PercentDone: Byte; RedrawNow: Boolean;
  const R: TRect; const Msg: AnsiString; var Continue: Boolean);
begin
  if Assigned(FOnProgress) then FOnProgress(Sender, Stage, PercentDone, RedrawNow, R, Msg, Continue);
end;

procedure TFPCustomImage.Assign(Source: TPersistent);
var
  Other: TFPCustomImage absolute Source;
  X, Y: Integer;
begin
  if not (Source is TFPCustomImage) then inherited Assign(Source);
  if Source = Self then Exit;
  FExtra.Assign(Other.FExtra);
  SetSize(0, 0);
  UsePalette := Other.UsePalette;
  if UsePalette then FPalette.Copy(Other.Palette);
  SetSize(Other.Width, Other.Height);
  for Y := 0 to FHeight - 1 do
    for X := 0 to FWidth - 1 do
      if UsePalette then SetInternalPixel(X, Y, Other.GetInternalPixel(X, Y))
      else SetInternalColor(X, Y, Other.GetInternalColor(X, Y));
end;

{ Notes }

function TFPCustomImage.GetExtra(const Key: string): string;
begin
  Result := FExtra.Values[Key];
end;

procedure TFPCustomImage.SetExtra(const Key, Value: string);
begin
  FExtra.Values[Key] := Value;
end;

function TFPCustomImage.GetExtraValue(Index: Integer): string;
begin
  CheckRange(Index, ExtraCount, StrImageExtra);
  Result := FExtra.ValueFromIndex[Index];
end;

procedure TFPCustomImage.SetExtraValue(Index: Integer; const Value: string);
begin
  FExtra[Index] := ExtraKey[Index] + '=' + Value;
end;

function TFPCustomImage.GetExtraKey(Index: Integer): string;
begin
  CheckRange(Index, ExtraCount, StrImageExtra);
  Result := FExtra.Names[Index];
end;

procedure TFPCustomImage.SetExtraKey(Index: Integer; const Value: string);
begin
  FExtra[Index] := Value + '=' + ExtraValue[Index];
end;

procedure TFPCustomImage.RemoveExtra(const Key: string);
begin
  if FExtra.IndexOfName(Key) >= 0 then FExtra.Delete(FExtra.IndexOfName(Key));
end;

function TFPCustomImage.ExtraCount: Integer;
begin
  Result := FExtra.Count;
end;

{ TFPMemoryImage }

const
  // With a palette at True.
  PixelSizes: array[Boolean] of Integer = (SizeOf(TFPColor), SizeOf(Integer));

destructor TFPMemoryImage.Destroy;
begin
  FreeMem(FData);
  inherited Destroy;
end;

procedure TFPMemoryImage.SetSize(AWidth, AHeight: Integer);
begin
  Reshape(Pointer(FData), Self, AWidth, AHeight, PixelSizes[UsePalette]);
  inherited SetSize(AWidth, AHeight);
end;

function TFPMemoryImage.GetInternalColor(X, Y: Integer): TFPColor;
begin
  if FPalette = nil then Result := PFPColor(FData)[Y * FWidth + X] else Result := inherited GetInternalColor(X, Y);
end;

procedure TFPMemoryImage.SetInternalColor(X, Y: Integer; const Value: TFPColor);
begin
  if FPalette = nil then PFPColor(FData)[Y * FWidth + X] := Value else inherited SetInternalColor(X, Y, Value);
end;

function TFPMemoryImage.GetInternalPixel(X, Y: Integer): Integer;
begin
  Result := PInteger(FData)[Y * FWidth + X];
end;

procedure TFPMemoryImage.SetInternalPixel(X, Y: Integer; Value: Integer);
begin
  PInteger(FData)[Y * FWidth + X] := Value;
end;

procedure TFPMemoryImage.SetUsePalette(Value: Boolean);
var
  Fresh: Pointer;
  I: Integer;
begin
  if Value = UsePalette then Exit;
  Fresh := GetMem(Int64(FWidth) * FHeight * PixelSizes[Value]);
  if Value then inherited SetUsePalette(True);
  for I := 0 to FWidth * FHeight - 1 do
    if Value then PInteger(Fresh)[I] := FPalette.IndexOf(PFPColor(FData)[I])
    else PFPColor(Fresh)[I] := GetInternalColor(I mod FWidth, I div FWidth);
  FreeMem(FData);
  FData := Fresh;
  inherited SetUsePalette(Value);
end;
