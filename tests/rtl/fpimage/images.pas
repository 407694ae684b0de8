// Colours, palettes, and the kinds of image.
{$mode objfpc}{$H+}
uses SysUtils, FPImage;

procedure Show(const Color: TFPColor);
begin
  Write(HexStr(QWord(Color), 16), ' ');
end;

const
  Mixed: TFPColor = (Red: $1234; Green: $5678; Blue: $9ABC; Alpha: $8001);
var
  Image, Other: TFPCustomImage;
  Name: string;
  Color: TFPColor;
  I: Integer;
begin
  Show(AlphaBlend(FPColor(1000, 20000, 65535, 40000), FPColor(60000, 3, 500, 30000)));
  Show(AlphaBlend(colLime, Mixed));
  Show(colRed or colNavy);
  WriteLn(CalculateGray(Mixed), ' ', CompareColors(colBlack, colBlue), ' ', colAqua = colCyan);
  for Name in TStringArray.Create('#123', '#102030', 'Navy', 'green', '#12', 'orange', '') do
    if TryHtmlToFPColor(Name, Color) then Show(Color) else Write('none ');
  Show(CreateVGAPalette[5]);
  WriteLn(CreateGrayScalePalette.Count);
  Image := TFPMemoryImage.Create(3, 2);
  Image[1, 0] := colRed;
  Image.UsePalette := True;
  Image[2, 1] := Mixed;
  Image.Palette[1] := colBlue;
  Image.Extra['k'] := 'v';
  Other := TFPMemoryImage.Create(0, 0);
  Other.Assign(Image);
  Show(Other[1, 0]);
  WriteLn(Other.Palette.Count, ' ', Other.Pixels[2, 1], ' ', Other.ExtraKey[0], Other.ExtraValue[0]);
  for I := 0 to 1 do
    try
      Image.Pixels[3 * I, 0] := 5 - 5 * I;
    except
      on E: FPImageException do WriteLn(E.Message);
    end;
  for I := 0 to 7 do
  begin
    Other := CreateFPCompactImg(GetFPCompactImgDesc(Odd(I), 8 + I and 2 * 4, I > 3), 2, 2);
    Other[1, 1] := Mixed;
    Show(Other[1, 1]);
    WriteLn(Other.ClassName);
  end;
  Other := TFPMemoryImage.Create(1, 1);
  Other[0, 0] := colWhite;
  WriteLn(GetMinimumFPCompactImg(Other, True).ClassName);
end.
