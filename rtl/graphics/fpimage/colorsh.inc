// Colours.

type
  // A colour. An Alpha of zero is transparent.
  TFPColor = record
    Red, Green, Blue, Alpha: Word;
  end;
  // A pointer to a TFPColor.
  PFPColor = ^TFPColor;
  // Any number of colours.
  TFPColorArray = array[0..MaxInt div SizeOf(TFPColor) - 1] of TFPColor;
  // A pointer to a TFPColorArray.
  PFPColorArray = ^TFPColorArray;
  // How much each channel adds to a grey.
  TGrayConvMatrix = record
    Red, Green, Blue: Single;
  end;

const
  // The ends of Alpha.
  AlphaTransparent = 0; AlphaOpaque = $FFFF;
  // Named colours.
  colTransparent: TFPColor = (Red: $0000; Green: $0000; Blue: $0000; Alpha: $0000);
  colBlack: TFPColor = (Red: $0000; Green: $0000; Blue: $0000; Alpha: $FFFF);
  colBlue: TFPColor = (Red: $0000; Green: $0000; Blue: $FFFF; Alpha: $FFFF);
  colGreen: TFPColor = (Red: $0000; Green: $FFFF; Blue: $0000; Alpha: $FFFF);
  colCyan: TFPColor = (Red: $0000; Green: $FFFF; Blue: $FFFF; Alpha: $FFFF);
  colRed: TFPColor = (Red: $FFFF; Green: $0000; Blue: $0000; Alpha: $FFFF);
  colMagenta: TFPColor = (Red: $FFFF; Green: $0000; Blue: $FFFF; Alpha: $FFFF);
  colYellow: TFPColor = (Red: $FFFF; Green: $FFFF; Blue: $0000; Alpha: $FFFF);
  colWhite: TFPColor = (Red: $FFFF; Green: $FFFF; Blue: $FFFF; Alpha: $FFFF);
  colGray: TFPColor = (Red: $8000; Green: $8000; Blue: $8000; Alpha: $FFFF);
  colLtGray: TFPColor = (Red: $C000; Green: $C000; Blue: $C000; Alpha: $FFFF);
  colDkGray: TFPColor = (Red: $4000; Green: $4000; Blue: $4000; Alpha: $FFFF);
  colDkBlue: TFPColor = (Red: $0000; Green: $0000; Blue: $8000; Alpha: $FFFF);
  colDkGreen: TFPColor = (Red: $0000; Green: $8000; Blue: $0000; Alpha: $FFFF);
  colDkCyan: TFPColor = (Red: $0000; Green: $8000; Blue: $8000; Alpha: $FFFF);
  colDkRed: TFPColor = (Red: $8000; Green: $0000; Blue: $0000; Alpha: $FFFF);
  colDkMagenta: TFPColor = (Red: $8000; Green: $0000; Blue: $8000; Alpha: $FFFF);
  colDkYellow: TFPColor = (Red: $8000; Green: $8000; Blue: $0000; Alpha: $FFFF);
  colMaroon: TFPColor = (Red: $8000; Green: $0000; Blue: $0000; Alpha: $FFFF);
  colLtGreen: TFPColor = (Red: $0000; Green: $8000; Blue: $0000; Alpha: $FFFF);
  colOlive: TFPColor = (Red: $8000; Green: $8000; Blue: $0000; Alpha: $FFFF);
  colNavy: TFPColor = (Red: $0000; Green: $0000; Blue: $8000; Alpha: $FFFF);
  colPurple: TFPColor = (Red: $8000; Green: $0000; Blue: $8000; Alpha: $FFFF);
  colTeal: TFPColor = (Red: $0000; Green: $8000; Blue: $8000; Alpha: $FFFF);
  colSilver: TFPColor = (Red: $C000; Green: $C000; Blue: $C000; Alpha: $FFFF);
  colLime: TFPColor = (Red: $BFBF; Green: $FFFF; Blue: $0000; Alpha: $FFFF);
  colFuchsia: TFPColor = (Red: $FFFF; Green: $0000; Blue: $FFFF; Alpha: $FFFF);
  colAqua: TFPColor = (Red: $0000; Green: $FFFF; Blue: $FFFF; Alpha: $FFFF);
  // Weights for GrayConvMatrix.
  GCM_NTSC: TGrayConvMatrix = (Red: 0.299; Green: 0.587; Blue: 0.114);
  GCM_JPEG: TGrayConvMatrix = (Red: 0.299; Green: 0.587; Blue: 0.114);
  GCM_Mathematical: TGrayConvMatrix = (Red: 0.334; Green: 0.333; Blue: 0.333);
  GCM_Photoshop: TGrayConvMatrix = (Red: 0.213; Green: 0.715; Blue: 0.072);

var
  // The weights that CalculateGray uses.
  GrayConvMatrix: TGrayConvMatrix = (Red: 0.299; Green: 0.587; Blue: 0.114);

// Makes a colour.
function FPColor(R, G, B: Word; A: Word = AlphaOpaque): TFPColor;
// Makes a colour from 8 bits a channel.
function kp_ByteColor(R, G, B: Byte; A: Byte = High(Byte)): TFPColor;
// The brightness of a colour.
function CalculateGray(const From: TFPColor): Word;
// Lays Color2 over Color1.
function AlphaBlend(const Color1, Color2: TFPColor): TFPColor;
// The difference of the first channel that differs, or zero.
function CompareColors(const Color1, Color2: TFPColor): Integer;
// Reads #RGB, #RRGGBB, or one of HTML's sixteen names.
function TryHtmlToFPColor(const S: string; out Color: TFPColor): Boolean;
// The same, giving Def for anything else.
function HtmlToFPColorDef(const S: string; out Color: TFPColor; const Def: TFPColor): TFPColor;
// The same, raising EConvertError for anything else.
function HtmlToFPColor(const S: string): TFPColor;
// Whether all channels are equal.
operator =(const C, D: TFPColor): Boolean;
// Combines two colours bit by bit.
operator or(const C, D: TFPColor): TFPColor;
// Combines two colours bit by bit.
operator and(const C, D: TFPColor): TFPColor;
// Combines two colours bit by bit.
operator xor(const C, D: TFPColor): TFPColor;
