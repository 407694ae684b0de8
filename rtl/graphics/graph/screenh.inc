// The screen, its palette and the viewport.

// The greatest X on the screen.
function GetMaxX: SmallInt;
// The greatest Y on the screen.
function GetMaxY: SmallInt;
// Chooses the page, 0 to 3, that is drawn on.
procedure SetActivePage(Page: Word);
// Chooses the page, 0 to 3, that is shown.
procedure SetVisualPage(Page: Word);
// The greatest colour.
function GetMaxColor: Word;
// The number of colours.
function GetPaletteSize: SmallInt;
// Makes a pixel value show one of the EGA's 64 colours.
procedure SetPalette(ColorNum: Word; Color: ShortInt);
// Sets the whole palette from a PaletteType; an entry of -1 stays as it is.
procedure SetAllPalette(const Palette);
// Gets the palette.
procedure GetPalette(var Palette: PaletteType);
// Gets the palette that InitGraph sets.
procedure GetDefaultPalette(var Palette: PaletteType);
// Mixes a colour. Values go up to 63, or up to 255 in a program that ever gives more than 63.
procedure SetRGBPalette(ColorNum, RedValue, GreenValue, BlueValue: SmallInt);
// Gets the mix of a colour.
procedure GetRGBPalette(ColorNum: SmallInt; var RedValue, GreenValue, BlueValue: SmallInt);
// Sets the background colour, which changes all the background at once.
procedure SetBkColor(ColorNum: Word);
// The background colour.
function GetBkColor: Word;
// Moves the pen without drawing.
procedure MoveTo(X, Y: SmallInt);
// Moves the pen by some distance without drawing.
procedure MoveRel(Dx, Dy: SmallInt);
// The pen's X.
function GetX: SmallInt;
// The pen's Y.
function GetY: SmallInt;
// Makes coordinates count from a rectangle's corner and, with Clip, confines drawing to it.
procedure SetViewPort(X1, Y1, X2, Y2: SmallInt; Clip: Boolean);
// Gets the viewport.
procedure GetViewSettings(var ViewPort: ViewPortType);
// Clears the viewport and moves the pen to its corner.
procedure ClearViewPort;
// Clears the screen and moves the pen to the corner.
procedure ClearDevice;
// Colours one pixel.
procedure PutPixel(X, Y: SmallInt; Color: Word);
// The colour of one pixel; zero off the screen.
function GetPixel(X, Y: SmallInt): Word;
// The bytes that GetImage needs for a rectangle.
function ImageSize(X1, Y1, X2, Y2: SmallInt): LongInt;
// Copies a rectangle of the screen to BitMap.
procedure GetImage(X1, Y1, X2, Y2: SmallInt; var BitMap);
// Draws what GetImage copied. BitBlt is one of NormalPut, XorPut, OrPut, AndPut and NotPut.
procedure PutImage(X, Y: SmallInt; var BitMap; BitBlt: Word);
