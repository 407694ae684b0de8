// The screen, its palette and the viewport, and showing the picture.
//
// If $KP_GRAPH_DEVICE names a file, as it does in the browser, each frame is written to it whole: a TFrame and its
// pixels. Otherwise the last picture goes to $KP_GRAPH_FILE, by default graph.png.

const
  FrameInterval = kp_Second div 60;
  // A drawing that takes longer than this is shown unfinished. Frames of an animation should not be.
  ProgressInterval = kp_Second div 10;
  StandardColors: array[0..MaxColors] of ShortInt = (0, 1, 2, 3, 4, 5, 20, 7, 56, 57, 58, 59, 60, 61, 62, 63);

type
  TColor = record
    Red, Green, Blue, Alpha: Byte;
  end;
  PFrame = ^TFrame;
  TFrame = record
    Width, Height: LongWord;
    Colors: array[Byte] of TColor;
  end;

var
  LastError: SmallInt;
  Width, Height, ColorCount: LongInt;
  Pages: array[0..3] of PFrame;
  VisualPage: LongInt;
  // Those of the active page; nil outside graphics mode.
  Pixels: PByte;
  View: ViewPortType;
  // The pixels that may be drawn, on the screen.
  ClipLeft, ClipTop, ClipRight, ClipBottom: LongInt;
  PenX, PenY: LongInt;
  Background: Word;

  EgaColors: PaletteType;
  Colors: array[Byte] of TColor;
  // An entry of Colors that came from SetRGBPalette counts up to 63, unless the program has ever given more.
  IsCustomColor: array[Byte] of Boolean;
  CustomColorsHave8Bits: Boolean;

  Device: LongInt = UnusedHandle;
  Changed: Boolean;
  ShownAt, ChangedAt: Int64;
  WorkSinceClock: SizeInt;

function Least(A, B: LongInt): LongInt; inline;
begin
  if A < B then Result := A else Result := B;
end;

function Greatest(A, B: LongInt): LongInt; inline;
begin
  if A > B then Result := A else Result := B;
end;

// Passes on whether an argument is valid; if it is not, that becomes the error.
function Valid(Condition: Boolean): Boolean;
begin
  if not Condition then LastError := grError;
  Result := Condition;
end;

procedure RequireScreen;
begin
  if Pixels <> nil then Exit;
  WriteLn(StdErr, 'Graph: call InitGraph before drawing.');
  Halt(1);
end;

function PixelsOf(Page: LongInt): PByte;
begin
  if Pages[Page] = nil then Pages[Page] := AllocMem(SizeOf(TFrame) + Width * Height);
  Result := PByte(Pages[Page]) + SizeOf(TFrame);
end;

function ShownColor(Index: Byte): TColor;
begin
  Result := Colors[Index];
  Result.Alpha := 255;
  if not IsCustomColor[Index] or CustomColorsHave8Bits then Exit;
  Result.Red := Result.Red * 255 div 63;
  Result.Green := Result.Green * 255 div 63;
  Result.Blue := Result.Blue * 255 div 63;
end;

// As on the VGA, the background colour is what pixel value zero looks like.
function VisibleFrame: PFrame;
var
  I: Byte;
begin
  PixelsOf(VisualPage);
  Result := Pages[VisualPage];
  Result^.Width := Width;
  Result^.Height := Height;
  for I := 0 to 255 do
    Result^.Colors[I] := ShownColor(I);
  Result^.Colors[0] := ShownColor(Background);
end;

procedure ShowFrame;
begin
  kp_Write(Device, VisibleFrame, SizeOf(TFrame) + Width * Height);
  Changed := False;
  ShownAt := kp_MonotonicClock;
end;

procedure ShowBeforeWait(Nanoseconds: Int64);
begin
  if Changed and ((Nanoseconds >= FrameInterval) or (kp_MonotonicClock - ShownAt >= FrameInterval)) then ShowFrame;
end;

// Starts each change of the picture. Work is 1 for a pixel and more for a shape, so the clock is seldom read.
procedure BeginChange(Work: SizeInt = 64);
begin
  RequireScreen;
  if Device < 0 then Exit;
  Inc(WorkSinceClock, Work);
  if Changed and (WorkSinceClock > 1024) then
  begin
    WorkSinceClock := 0;
    if kp_MonotonicClock - ChangedAt >= ProgressInterval then ShowFrame;
  end;
  if not Changed then ChangedAt := kp_MonotonicClock;
  Changed := True;
end;

procedure SavePicture;
var
  Name: PChar;
  Data: AnsiString;
  Handle: LongInt;
begin
  Name := kp_GetEnv('KP_GRAPH_FILE');
  if Name = nil then Name := 'graph.png';
  Data := EncodePng(PChar(@VisibleFrame^.Colors), PChar(PixelsOf(VisualPage)), Width, Height);
  Handle := kp_Open(Name, kp_OpenWrite or kp_OpenCreate or kp_OpenTruncate);
  if (Handle < 0) or (kp_Write(Handle, Pointer(Data), Length(Data)) <> Length(Data)) then
    WriteLn(StdErr, 'Graph: cannot write the picture to ', Name, '.');
  if Handle >= 0 then kp_Close(Handle);
end;

procedure CloseScreen;
var
  Page: LongInt;
begin
  if Pixels = nil then Exit;
  if Device < 0 then
    SavePicture
  else
  begin
    if Changed then ShowFrame;
    kp_Close(Device);
    Device := UnusedHandle;
  end;
  Pixels := nil;
  PictureWidth := 0;
  for Page := Low(Pages) to High(Pages) do
    ReAllocMem(Pointer(Pages[Page]), 0);
end;

procedure OpenScreen(NewWidth, NewHeight, NewColorCount: LongInt);
begin
  CloseScreen;
  Width := NewWidth;
  Height := NewHeight;
  ColorCount := NewColorCount;
  VisualPage := 0;
  Pixels := PixelsOf(0);
  PictureWidth := Width;
  if kp_GetEnv('KP_GRAPH_DEVICE') <> nil then Device := kp_Open(kp_GetEnv('KP_GRAPH_DEVICE'), kp_OpenWrite);
  kp_BeforeWait := @ShowBeforeWait;
end;

function GetMaxX: SmallInt;
begin
  Result := Width - 1;
end;

function GetMaxY: SmallInt;
begin
  Result := Height - 1;
end;

procedure SetActivePage(Page: Word);
begin
  RequireScreen;
  if Page <= High(Pages) then Pixels := PixelsOf(Page);
end;

procedure SetVisualPage(Page: Word);
begin
  BeginChange;
  if Page <= High(Pages) then VisualPage := Page;
end;

{ The palette }

function GetMaxColor: Word;
begin
  Result := Word(ColorCount - 1);
end;

function GetPaletteSize: SmallInt;
begin
  Result := ColorCount;
end;

procedure DefineColor(Index: Byte; R, G, B: LongInt; Custom: Boolean);
begin
  Colors[Index].Red := R;
  Colors[Index].Green := G;
  Colors[Index].Blue := B;
  IsCustomColor[Index] := Custom;
end;

procedure SetPalette(ColorNum: Word; Color: ShortInt);

  // Each primary has a strong bit, and a weak one three places higher.
  function Level(Bit: LongInt): LongInt;
  begin
    Result := $AA * (Color shr Bit and 1) + $55 * (Color shr (Bit + 3) and 1);
  end;

begin
  BeginChange;
  if not Valid(ColorNum < ColorCount) then Exit;
  if ColorNum <= MaxColors then EgaColors.Colors[ColorNum] := Color;
  DefineColor(ColorNum, Level(2), Level(1), Level(0), False);
end;

procedure SetAllPalette(const Palette);
var
  I: LongInt;
begin
  for I := 0 to Least(PaletteType(Palette).Size - 1, MaxColors) do
    if PaletteType(Palette).Colors[I] <> -1 then SetPalette(I, PaletteType(Palette).Colors[I]);
end;

procedure GetPalette(var Palette: PaletteType);
begin
  Palette := EgaColors;
end;

procedure GetDefaultPalette(var Palette: PaletteType);
const
  Fewer: array[Boolean, 0..3] of Byte = ((Black, White, 0, 0), (Black, LightCyan, LightMagenta, White));
var
  I: LongInt;
begin
  Palette.Size := Least(ColorCount, MaxColors + 1);
  for I := 0 to MaxColors do
    if ColorCount <= 4 then Palette.Colors[I] := StandardColors[Fewer[ColorCount = 4, I and 3]]
    else Palette.Colors[I] := StandardColors[I];
end;

// Beyond the sixteen standard colours come a cube of 6 by 6 by 6 and a ramp of greys.
procedure ResetPalette;
var
  I: LongInt;
begin
  for I := 0 to 215 do
    DefineColor(16 + I, I div 36 * 51, I div 6 mod 6 * 51, I mod 6 * 51, False);
  for I := 0 to 23 do
    DefineColor(232 + I, 8 + 10 * I, 8 + 10 * I, 8 + 10 * I, False);
  GetDefaultPalette(EgaColors);
  SetAllPalette(EgaColors);
  Background := Black;
end;

procedure SetRGBPalette(ColorNum, RedValue, GreenValue, BlueValue: SmallInt);
var
  I: LongInt;
begin
  BeginChange;
  if Byte(RedValue or GreenValue or BlueValue) > 63 then CustomColorsHave8Bits := True;
  // With 16 colours, Turbo Pascal programs name the brighter ones by their EGA number.
  for I := 0 to ColorCount - 1 do
    if (I = ColorNum) or ((ColorNum >= ColorCount) and (I <= MaxColors) and (EgaColors.Colors[I] = ColorNum)) then
      DefineColor(I, RedValue, GreenValue, BlueValue, True);
end;

procedure GetRGBPalette(ColorNum: SmallInt; var RedValue, GreenValue, BlueValue: SmallInt);
begin
  if not Valid((ColorNum >= 0) and (ColorNum < ColorCount)) then Exit;
  RedValue := Colors[ColorNum].Red;
  GreenValue := Colors[ColorNum].Green;
  BlueValue := Colors[ColorNum].Blue;
end;

procedure SetBkColor(ColorNum: Word);
begin
  BeginChange;
  Background := ColorNum and GetMaxColor;
end;

function GetBkColor: Word;
begin
  Result := Background;
end;

{ The viewport and the pen }

procedure MoveTo(X, Y: SmallInt);
begin
  PenX := X;
  PenY := Y;
end;

procedure MoveRel(Dx, Dy: SmallInt);
begin
  MoveTo(PenX + Dx, PenY + Dy);
end;

function GetX: SmallInt;
begin
  Result := PenX;
end;

function GetY: SmallInt;
begin
  Result := PenY;
end;

procedure SetViewPort(X1, Y1, X2, Y2: SmallInt; Clip: Boolean);
begin
  if not Valid((X1 >= 0) and (Y1 >= 0) and (X1 <= X2) and (Y1 <= Y2) and (X2 < Width) and (Y2 < Height)) then Exit;
  View.X1 := X1;
  View.Y1 := Y1;
  View.X2 := X2;
  View.Y2 := Y2;
  View.Clip := Clip;
  ClipLeft := X1 * Ord(Clip);
  ClipTop := Y1 * Ord(Clip);
  if Clip then ClipRight := X2 else ClipRight := GetMaxX;
  if Clip then ClipBottom := Y2 else ClipBottom := GetMaxY;
  MoveTo(0, 0);
end;

procedure GetViewSettings(var ViewPort: ViewPortType);
begin
  ViewPort := View;
end;

procedure ClearViewPort;
var
  Y: LongInt;
begin
  BeginChange;
  for Y := View.Y1 to View.Y2 do
    FillChar(Pixels[Y * Width + View.X1], View.X2 - View.X1 + 1, 0);
  MoveTo(0, 0);
end;

procedure ClearDevice;
begin
  BeginChange;
  FillChar(Pixels^, Width * Height, 0);
  MoveTo(0, 0);
end;

{ Pixels and images }

// X and Y count from the viewport's corner.
procedure Plot(X, Y: LongInt; Color: Word; Mode: LongInt = CopyPut);
var
  Pixel: PByte;
begin
  Inc(X, View.X1);
  Inc(Y, View.Y1);
  if (X < ClipLeft) or (X > ClipRight) or (Y < ClipTop) or (Y > ClipBottom) then Exit;
  Pixel := Pixels + Y * Width + X;
  case Mode of
    XorPut: Color := Color xor Pixel^;
    OrPut: Color := Color or Pixel^;
    AndPut: Color := Color and Pixel^;
    NotPut: Color := not Color;
  end;
  Pixel^ := Color and (ColorCount - 1);
end;

procedure PutPixel(X, Y: SmallInt; Color: Word);
begin
  BeginChange(1);
  Plot(X, Y, Color);
end;

function GetPixel(X, Y: SmallInt): Word;
begin
  RequireScreen;
  if (LongWord(X + View.X1) >= Width) or (LongWord(Y + View.Y1) >= Height) then Exit(0);
  Result := Pixels[(Y + View.Y1) * Width + X + View.X1];
end;

// An image is its width and height less one, as two Words, and then its pixels, packed as tightly as the mode allows.
const
  ImageHeaderSize = 2 * SizeOf(Word);

function BitsPerPixel: LongInt;
begin
  Result := BsrDWord(Greatest(ColorCount, 2));
end;

function ImageSize(X1, Y1, X2, Y2: SmallInt): LongInt;
begin
  Result := ImageHeaderSize + ((Abs(X2 - X1) + 1) * (Abs(Y2 - Y1) + 1) * BitsPerPixel + 7) div 8;
end;

procedure GetImage(X1, Y1, X2, Y2: SmallInt; var BitMap);
var
  X, Y: LongInt;
  Bit: SizeInt;
  Data: PByte;
begin
  FillChar(BitMap, ImageSize(X1, Y1, X2, Y2), 0);
  PWord(@BitMap)[0] := Abs(X2 - X1);
  PWord(@BitMap)[1] := Abs(Y2 - Y1);
  Data := PByte(@BitMap) + ImageHeaderSize;
  Bit := 0;
  for Y := Least(Y1, Y2) to Greatest(Y1, Y2) do
    for X := Least(X1, X2) to Greatest(X1, X2) do
    begin
      Inc(Data[Bit shr 3], GetPixel(X, Y) shl (Bit and 7));
      Inc(Bit, BitsPerPixel);
    end;
end;

procedure PutImage(X, Y: SmallInt; var BitMap; BitBlt: Word);
var
  Column, Row: LongInt;
  Bit: SizeInt;
  Data: PByte;
begin
  BeginChange;
  Data := PByte(@BitMap) + ImageHeaderSize;
  Bit := 0;
  for Row := 0 to PWord(@BitMap)[1] do
    for Column := 0 to PWord(@BitMap)[0] do
    begin
      Plot(X + Column, Y + Row, Data[Bit shr 3] shr (Bit and 7), BitBlt);
      Inc(Bit, BitsPerPixel);
    end;
end;
