// Graph's constants and types.

const
  // The values of GraphResult.
  grOk = 0; grNoInitGraph = -1; grNotDetected = -2; grFileNotFound = -3; grInvalidDriver = -4; grNoLoadMem = -5;
  grNoScanMem = -6; grNoFloodMem = -7; grFontNotFound = -8; grNoFontMem = -9; grInvalidMode = -10; grError = -11;
  grIOError = -12; grInvalidFont = -13; grInvalidFontNum = -14; grInvalidVersion = -18;

  // The drivers. Detect chooses VGA.
  CurrentDriver = -128; Detect = 0; CGA = 1; MCGA = 2; EGA = 3; EGA64 = 4; EGAMono = 5; IBM8514 = 6; HercMono = 7;
  ATT400 = 8; VGA = 9; PC3270 = 10;
  // Free Pascal's drivers, with 16 and 256 colours.
  D4bit = 13; D8bit = 15;

  // The modes of each driver.
  CGAC0 = 0; CGAC1 = 1; CGAC2 = 2; CGAC3 = 3; CGAHi = 4;
  MCGAC0 = 0; MCGAC1 = 1; MCGAC2 = 2; MCGAC3 = 3; MCGAMed = 4; MCGAHi = 5;
  EGALo = 0; EGAHi = 1; EGA64Lo = 0; EGA64Hi = 1; EGAMonoHi = 3; HercMonoHi = 0; IBM8514Lo = 0; IBM8514Hi = 1;
  VGALo = 0; VGAMed = 1; VGAHi = 2;
  // The modes of D4bit and D8bit.
  DetectMode = 30000; m320x200 = 30001; m320x256 = 30002; m320x400 = 30003; m512x384 = 30004; m640x200 = 30005;
  m640x256 = 30006; m640x350 = 30007; m640x400 = 30008; m640x480 = 30009; m800x600 = 30010; m832x624 = 30011;
  m1024x768 = 30012; m1280x1024 = 30013; m1600x1200 = 30014;

  // The colours of SetPalette.
  EGABlack = 0; EGABlue = 1; EGAGreen = 2; EGACyan = 3; EGARed = 4; EGAMagenta = 5; EGABrown = 20; EGALightGray = 7;
  EGADarkGray = 56; EGALightBlue = 57; EGALightGreen = 58; EGALightCyan = 59; EGALightRed = 60;
  EGALightMagenta = 61; EGAYellow = 62; EGAWhite = 63;
  // The last entry of a PaletteType.
  MaxColors = 15;

  // The styles and widths of lines.
  SolidLn = 0; DottedLn = 1; CenterLn = 2; DashedLn = 3; UserBitLn = 4; NormWidth = 1; ThickWidth = 3;

  // The fill patterns.
  EmptyFill = 0; SolidFill = 1; LineFill = 2; LtSlashFill = 3; SlashFill = 4; BkSlashFill = 5; LtBkSlashFill = 6;
  HatchFill = 7; XHatchFill = 8; InterleaveFill = 9; WideDotFill = 10; CloseDotFill = 11; UserFill = 12;

  // The fonts. DefaultFont has 8 by 8 pixels; the others are drawn with strokes, at about Turbo Pascal's sizes.
  DefaultFont = 0; TriplexFont = 1; SmallFont = 2; SansSerifFont = 3; GothicFont = 4; ScriptFont = 5;
  SimpleFont = 6; TSCRFont = 7; LCOMFont = 8; EuroFont = 9; BoldFont = 10;
  // The directions of text, and the size that SetUserCharSize gives.
  HorizDir = 0; VertDir = 1; UserCharSize = 0;
  // The alignments of text.
  LeftText = 0; CenterText = 1; RightText = 2; BottomText = 0; TopText = 2;

  // Whether a viewport clips, and whether Bar3D draws a top.
  ClipOn = True; ClipOff = False; TopOn = True; TopOff = False;

  // How new pixels combine with old ones.
  NormalPut = 0; CopyPut = 0; XorPut = 1; OrPut = 2; AndPut = 3; NotPut = 4;

type
  // A corner of a polygon.
  PointType = record
    X, Y: SmallInt;
  end;
  // The EGA colour of each pixel value.
  PaletteType = record
    Size: Byte;
    Colors: array[0..MaxColors] of ShortInt;
  end;
  // What SetLineStyle set.
  LineSettingsType = record
    LineStyle, Pattern, Thickness: Word;
  end;
  // What SetTextStyle and SetTextJustify set.
  TextSettingsType = record
    Font, Direction, CharSize, Horiz, Vert: Word;
  end;
  // What SetFillStyle set.
  FillSettingsType = record
    Pattern, Color: Word;
  end;
  // Eight rows of eight pixels.
  FillPatternType = array[1..8] of Byte;
  // What SetViewPort set.
  ViewPortType = record
    X1, Y1, X2, Y2: SmallInt;
    Clip: Boolean;
  end;
  // The centre and the ends of an arc.
  ArcCoordsType = record
    X, Y, XStart, YStart, XEnd, YEnd: SmallInt;
  end;
