// Images that keep only some channels, or only 8 bits of each.

const
  // By grey, alpha and 16 bits.
  CompactClasses: array[Boolean, Boolean, Boolean] of TFPCompactImgBaseClass = (
    ((TFPCompactImgRGB8Bit, TFPCompactImgRGB16Bit), (TFPCompactImgRGBA8Bit, TFPCompactImgRGBA16Bit)),
    ((TFPCompactImgGray8Bit, TFPCompactImgGray16Bit), (TFPCompactImgGrayAlpha8Bit, TFPCompactImgGrayAlpha16Bit)));

type
  TChannels = array[0..3] of Word;

constructor TFPCompactImgBase.Create(AWidth, AHeight: Integer);
var
  Gray, HasAlpha, IsWide: Boolean;
begin
  FDesc := GetFPCompactImgDesc(False, 16, True);
  for Gray in Boolean do
    for HasAlpha in Boolean do
      for IsWide in Boolean do
        if InheritsFrom(CompactClasses[Gray, HasAlpha, IsWide]) then
          FDesc := GetFPCompactImgDesc(Gray, 8 shl Ord(IsWide), HasAlpha);
  FChannels := IfThen(FDesc.Gray, 1, 3) + Ord(FDesc.HasAlpha);
  inherited Create(AWidth, AHeight);
end;

destructor TFPCompactImgBase.Destroy;
begin
  FreeMem(FSamples);
  inherited Destroy;
end;

procedure TFPCompactImgBase.SetSize(AWidth, AHeight: Integer);
begin
  Reshape(FSamples, Self, AWidth, AHeight, FChannels * FDesc.Depth div 8);
  inherited SetSize(AWidth, AHeight);
end;

function TFPCompactImgBase.GetInternalColor(X, Y: Integer): TFPColor;
var
  Kept: TChannels absolute Result;
  First: SizeInt;
  I: Integer;
begin
  First := (SizeInt(Y) * FWidth + X) * FChannels;
  for I := 0 to FChannels - 1 do
    if FDesc.Depth = 8 then Kept[I] := PByte(FSamples)[First + I] * $101 else Kept[I] := PWord(FSamples)[First + I];
  if FDesc.HasAlpha then Result.Alpha := Kept[FChannels - 1] else Result.Alpha := AlphaOpaque;
  if FDesc.Gray then Result := FPColor(Result.Red, Result.Red, Result.Red, Result.Alpha);
end;

procedure TFPCompactImgBase.SetInternalColor(X, Y: Integer; const Value: TFPColor);
var
  Kept: TChannels;
  First: SizeInt;
  I: Integer;
begin
  Kept := TChannels(Value);
  if FDesc.HasAlpha then Kept[FChannels - 1] := Value.Alpha;
  First := (SizeInt(Y) * FWidth + X) * FChannels;
  for I := 0 to FChannels - 1 do
    if FDesc.Depth = 8 then PByte(FSamples)[First + I] := Hi(Kept[I]) else PWord(FSamples)[First + I] := Kept[I];
end;

function TFPCompactImgBase.GetInternalPixel(X, Y: Integer): Integer;
begin
  Result := 0;
end;

procedure TFPCompactImgBase.SetInternalPixel(X, Y: Integer; Value: Integer);
begin
  Refuse(StrNoPaletteAvailable, []);
end;

// It stays without a palette, so readers and Assign give it colours.
procedure TFPCompactImgBase.SetUsePalette(Value: Boolean);
begin
end;

function GetFPCompactImgDesc(Gray: Boolean; Depth: Word; HasAlpha: Boolean): TFPCompactImgDesc;
begin
  Result.Gray := Gray;
  Result.Depth := Depth;
  Result.HasAlpha := HasAlpha;
end;

function GetFPCompactImgClass(const Desc: TFPCompactImgDesc): TFPCompactImgBaseClass;
begin
  Result := CompactClasses[Desc.Gray, Desc.HasAlpha, Desc.Depth > 8];
end;

function CreateFPCompactImg(const Desc: TFPCompactImgDesc; Width, Height: Integer): TFPCustomImage;
begin
  Result := GetFPCompactImgClass(Desc).Create(Width, Height);
end;

function DescOf(Img: TFPCustomImage): TFPCompactImgDesc;
begin
  if Img is TFPCompactImgBase then Result := TFPCompactImgBase(Img).Desc else Result := GetMinimumPTDesc(Img);
end;

function CreateCompatibleFPCompactImg(Img: TFPCustomImage; Width, Height: Integer): TFPCustomImage;
begin
  Result := CreateFPCompactImg(DescOf(Img), Width, Height);
end;

function CreateCompatibleFPCompactImgWithAlpha(Img: TFPCustomImage; Width, Height: Integer): TFPCustomImage;
begin
  with DescOf(Img) do
    Result := CreateFPCompactImg(GetFPCompactImgDesc(Gray, Depth, True), Width, Height);
end;

function GetMinimumPTDesc(Img: TFPCustomImage; FuzzyDepth: Word): TFPCompactImgDesc;

  function Differ(A, B: Word): Boolean;
  begin
    Result := (A xor B) shr FuzzyDepth <> 0;
  end;

var
  X, Y: Integer;
  Color: TFPColor;
  Channel: Word;
begin
  Result := GetFPCompactImgDesc(True, 8, False);
  for Y := 0 to Img.Height - 1 do
    for X := 0 to Img.Width - 1 do
    begin
      Color := Img[X, Y];
      if Differ(Color.Red, Color.Green) or Differ(Color.Red, Color.Blue) then Result.Gray := False;
      if Differ(Color.Alpha, AlphaOpaque) then Result.HasAlpha := True;
      for Channel in TChannels(Color) do
        if Differ(Channel, Hi(Channel) * $101) then Result.Depth := 16;
    end;
end;

function GetMinimumFPCompactImg(Img: TFPCustomImage; FreeImg: Boolean; FuzzyDepth: Word): TFPCustomImage;
var
  Kind: TFPCompactImgBaseClass;
begin
  Kind := GetFPCompactImgClass(GetMinimumPTDesc(Img, FuzzyDepth));
  if Img.ClassType = Kind then Exit(Img);
  Result := Kind.Create(0, 0);
  Result.Assign(Img);
  if FreeImg then Img.Free;
end;
