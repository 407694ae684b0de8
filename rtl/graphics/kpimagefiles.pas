// What the readers and writers of PNG and BMP share.
unit kpImageFiles;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, FPImage;

const
  // The names under which the formats are registered.
  PngName = 'Portable Network Graphics'; BmpName = 'BMP Format';
  // The start of a PNG file.
  PngSignature = #137'PNG'#13#10#26#10;
  // The bits of a PNG file's colour type.
  PngHasPalette = 1; PngHasColor = 2; PngHasAlpha = 4;
  // The start of a BMP file.
  BmpSignature = 'BM';
  // How a BMP file stores its pixels.
  BmpPlain = 0; BmpRuns8 = 1; BmpRuns4 = 2; BmpMasks = 3;

type
  // The first chunk of a PNG file. Its numbers are big-endian.
  TPngHeader = packed record
    Width, Height: LongInt;
    BitDepth, ColorType, Compression, Filter, Interlace: Byte;
  end;

  // What follows the signature of a BMP file. A negative Height means that the top row comes first.
  TBmpHeader = packed record
    FileSize, Reserved, PixelsAt, InfoSize: LongWord;
    Width, Height: LongInt;
    Planes, BitCount: Word;
    Compression, PixelsSize: LongWord;
    XPelsPerMeter, YPelsPerMeter: LongInt;
    ColorCount, ImportantColors: LongWord;
  end;

// Reads a signature, and tells whether it is there.
function StartsWith(Source: TStream; const Signature: string): Boolean;
// Raises FPImageException unless a file is as it must be.
procedure Require(Holds: Boolean; const Complaint: string);
// Reads bytes that must be there. A size that the stream cannot have is refused before memory is taken.
function TakeBytes(Source: TStream; Count: Int64): TBytes;
// The number of samples in a PNG file's pixel.
function PngChannels(ColorType: Byte): Integer;
// The bytes in a row of a BMP file.
function BmpRowSize(Width: Int64; BitCount: Integer): Int64;
// A value of at most 8 bits in a row. The first lies in the highest bits.
function PackedValue(Row: PByte; Index: SizeInt; Bits: Integer): Byte; inline;
// Gives an image a size and, if it can have one and Colors is not empty, that palette.
procedure Prepare(Image: TFPCustomImage; Width, Height: Integer; const Colors: array of TFPColor);
// Sets a pixel of that image by its index.
procedure PutIndexed(Image: TFPCustomImage; X, Y, Index: Integer; const Colors: array of TFPColor);

implementation

function StartsWith(Source: TStream; const Signature: string): Boolean;
var
  Found: string;
begin
  Found := StringOfChar(' ', Length(Signature));
  Result := (Source.Read(Found[1], Length(Found)) = Length(Found)) and (CompareByte(Found[1], Signature[1], Length(Found)) = 0);
end;

procedure Require(Holds: Boolean; const Complaint: string);
begin
  if not Holds then raise FPImageException.Create(Complaint);
end;

function TakeBytes(Source: TStream; Count: Int64): TBytes;
begin
  Require((Count >= 0) and (Count <= MaxInt) and (Count <= Source.Size - Source.Position), 'The image is cut short');
  Result := nil;
  SetLength(Result, Count);
  Source.ReadBuffer(Pointer(Result)^, Count);
end;

function PngChannels(ColorType: Byte): Integer;
begin
  if ColorType and PngHasPalette <> 0 then Result := 1
  else Result := 1 + ColorType and PngHasColor + Ord(ColorType and PngHasAlpha <> 0);
end;

function BmpRowSize(Width: Int64; BitCount: Integer): Int64;
begin
  Result := (Width * BitCount + 31) div 32 * 4;
end;

function PackedValue(Row: PByte; Index: SizeInt; Bits: Integer): Byte;
begin
  Result := Row[Index * Bits div 8] shr (8 - Bits - Index * Bits mod 8) and (1 shl Bits - 1);
end;

procedure Prepare(Image: TFPCustomImage; Width, Height: Integer; const Colors: array of TFPColor);
var
  Color: TFPColor;
begin
  Image.SetSize(0, 0);
  Image.UsePalette := Length(Colors) > 0;
  if Image.UsePalette then
  begin
    Image.Palette.Clear;
    for Color in Colors do
      Image.Palette.Add(Color);
  end;
  Image.SetSize(Width, Height);
end;

procedure PutIndexed(Image: TFPCustomImage; X, Y, Index: Integer; const Colors: array of TFPColor);
begin
  Require(Index < Length(Colors), 'A pixel is not in the palette');
  if Image.UsePalette then Image.Pixels[X, Y] := Index else Image[X, Y] := Colors[Index];
end;

end.
