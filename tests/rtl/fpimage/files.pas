// Reading PNG and BMP files made elsewhere, with every filter, and writing and reading back each form.
{$mode objfpc}{$H+}{$Q-}{$R-}
uses SysUtils, Classes, FPImage, FPReadPNG, FPWritePNG, FPReadBMP, FPWriteBMP;
{$i ../expect.inc}

const
  // Grey of 2 bits, interlaced; grey with a transparent value; colour, interlaced; a palette with alpha; grey with
  // alpha; colour with alpha, of 16 bits; a BMP file from the top; one with runs of 4 bits.
  Samples: array[1..8] of string = (
    '89504e470d0a1a0a0000000d494844520000000500000005020000000195b3510e0000001e4944415478da05c101010000088330eead' +
    '676f62b9913057568c63b3083e305905149de58bcc0000000049454e44ae426082',
    '89504e470d0a1a0a0000000d4948445200000005000000050800000000a80479390000000274524e53004d7efef0150000001f494441' +
    '5478da05c10101002000833050ebbd37b1dc88a60c38645ccb3d6d7c665f06bddefd55c00000000049454e44ae426082',
    '89504e470d0a1a0a0000000d4948445200000005000000050802000001750a8124000000384944415478da158bc111c0300cc220c97a' +
    'ecadb1aaf2f0e1930869971dbac10d7dd06c91302bf19e5691ab2479d6b0c2ff8ec8dcc468771f0caf16c066eb5b030000000049454e' +
    '44ae426082',
    '89504e470d0a1a0a0000000d4948445200000005000000050203000000f001ce760000000c504c5445000102030405060708090a0bdc' +
    '4c389c0000000274524e531020073fffa1000000174944415478da63606064f4f56562606466f46561f4050008380143c623e7ef0000' +
    '000049454e44ae426082',
    '89504e470d0a1a0a0000000d49484452000000050000000508040000002766ee6e0000002a4944415478da0d89b10d00200083407daf' +
    '7ff72cbb4002a46961b286113915db15eefeaa8447b623f801c1a40ddbf1a650a90000000049454e44ae426082',
    '89504e470d0a1a0a0000000d4948445200000005000000051006000000ddfffaa6000000634944415478da258ed115c44008022177ed' +
    'd137656530fbe15b500755ab8e5c574d95221c672e8625342ff714264587ad0d08910d0a53683df6314d690eb70ebfe1b508e3dbbf8c' +
    '30c60c0a6616c63107bb1df87f7df98cd0dc16eec201ee68f482e31780ba2f8d9b9c805d0000000049454e44ae426082',
    '424d4600000000000000360000002800000002000000feffffff01001800000000001000000001000000010000000000000000000000' +
    '000102030405060708090a0b0c0d0e0f',
    '424d52000000000000004600000028000000050000000200000001000400020000000c00000001000000010000000400000000000000' +
    '0a0b0c0d0e0f10111213141516171819051200000004012301300001');

function Sum(Image: TFPCustomImage): string;
var
  X, Y: Integer;
  Total: QWord = 0;
begin
  for Y := 0 to Image.Height - 1 do
    for X := 0 to Image.Width - 1 do
      Total := Total * 1000003 + QWord(Image[X, Y]);
  WriteStr(Result, Image.Width, 'x', Image.Height, ' ', HexStr(Total, 16));
end;

function StreamOf(const Hex: string): TMemoryStream;
begin
  Result := TMemoryStream.Create;
  Result.Size := Length(Hex) div 2;
  HexToBin(PChar(Hex), Result.Memory, Result.Size);
end;

function Loaded(Source: TStream): string;
var
  Image: TFPCustomImage;
begin
  Image := TFPMemoryImage.Create(0, 0);
  try
    Source.Position := 0;
    Image.LoadFromStream(Source);
    WriteStr(Result, Sum(Image), ' ', Image.UsePalette);
  except
    on E: FPImageException do Result := E.Message;
  end;
  Image.Free;
  Source.Free;
end;

var
  Picture: TFPCustomImage;

function Saved(Writer: TFPCustomImageWriter): TMemoryStream;
begin
  Result := TMemoryStream.Create;
  Picture.SaveToStream(Result, Writer);
end;

procedure ShowPng(Writer: TFPWriterPNG);
begin
  WriteLn('type ', PByte(Saved(Writer).Memory)[25], ' ', Loaded(Saved(Writer)));
end;

procedure ShowBmp(Writer: TFPWriterBMP; Bits: Integer);
begin
  Writer.BitsPerPixel := Bits;
  if not Writer.RLECompress then Write(Saved(Writer).Size, ' ');
  WriteLn(Bits, ' ', Loaded(Saved(Writer)));
end;

var
  Indexes: string = '';
  Png: TFPWriterPNG;
  Bmp: TFPWriterBMP;
  I: Integer;
begin
  for I := 1 to 7 do
    WriteLn(Loaded(StreamOf(Samples[I])));
  WriteLn(TFPReaderPNG.ImageSize(StreamOf(Samples[1])).X, ' ', Loaded(StreamOf('0102030405060708090a0b0c0d0e0f101112')));
  Picture := TFPMemoryImage.Create(7, 3);
  for I := 0 to 20 do
    Picture[I mod 7, I div 7] := FPColor(I div 3 * 9000, $1234, I div 3 * 555);
  Png := TFPWriterPNG.Create;
  Bmp := TFPWriterBMP.Create;
  ShowPng(Png);
  Png.GrayScale := True;
  ShowPng(Png);
  Png.GrayScale := False;
  Png.WordSized := False;
  Png.UseAlpha := True;
  ShowPng(Png);
  for I in [15, 16, 24] do
    ShowBmp(Bmp, I);
  Picture[1, 1] := colTransparent;
  ShowPng(Png);
  Picture[2, 1] := FPColor(1000, 2000, 3000, 4000);
  ShowPng(Png);
  Png.Indexed := True;
  ShowPng(Png);
  Picture.UsePalette := True;
  for I in [4, 8] do
    ShowBmp(Bmp, I);
  Bmp.RLECompress := True;
  for I in [4, 8] do
    ShowBmp(Bmp, I);
  WriteLn(Picture.SaveToFile('a.png'), Picture.SaveToFile('a.none'), Picture.LoadFromFile('a.png'), ' ', Sum(Picture));
  {$ifdef KILOPASCAL}
  // By the formats' own rules, where fpc goes wrong.
  Expect(Loaded(StreamOf(Copy(Samples[3], 1, 120))), 'Error while reading stream: The image is cut short');
  Expect(Loaded(StreamOf(Samples[3].Replace('49484452000000', '494844527f0000'))),
    'Error while reading stream: A chunk has a wrong checksum');
  Expect(Loaded(StreamOf(Samples[7].Replace('2800000002000000', '2800000002000070'))),
    'Error while reading stream: The image is cut short');
  Picture.LoadFromStream(StreamOf(Samples[8]));
  for I := 0 to 9 do
    Indexes := Indexes + IntToStr(Picture.Pixels[I mod 5, I div 5]);
  Expect(Indexes, '0123312121');
  Picture[0, 0] := FPColor($1111, $2222, $3333, $4444);
  Picture.SetSize(1, 1);
  Bmp.BitsPerPixel := 32;
  Expect(Loaded(Saved(Bmp)), '1x1 4444333322221111 FALSE');
  {$endif}
end.
