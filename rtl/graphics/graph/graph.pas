// Turbo Pascal's BGI graphics, drawn in memory: shown on a canvas in the browser, and elsewhere saved as a PNG file.
unit Graph;

{$mode objfpc}{$H+}{$R-}{$Q-}

interface

{$i ../../console/colorsh.inc}
{$i typesh.inc}
{$i screenh.inc}
{$i shapesh.inc}
{$i texth.inc}

// Gets the first and last mode of a driver; -1 for one that is not known.
procedure GetModeRange(GraphDriver: SmallInt; var LoMode, HiMode: SmallInt);
// The last mode of the driver in use.
function GetMaxMode: SmallInt;
// Gets the driver and mode that Detect stands for: VGA, with 640 by 480 pixels, unless a driver was installed.
procedure DetectGraph(var GraphDriver, GraphMode: SmallInt);
// The same, for the modes in which Integer has 32 bits.
procedure DetectGraph(var GraphDriver, GraphMode: LongInt);
// Resets the viewport, the pen, the palette and all styles.
procedure GraphDefaults;
// Switches to a mode of the driver in use, with a clear screen.
procedure SetGraphMode(Mode: SmallInt);
// The mode in use.
function GetGraphMode: SmallInt;
// Opens the screen. No driver files are needed, so PathToDriver is ignored.
procedure InitGraph(var GraphDriver, GraphMode: SmallInt; const PathToDriver: AnsiString);
// The same, for the modes in which Integer has 32 bits.
procedure InitGraph(var GraphDriver, GraphMode: LongInt; const PathToDriver: AnsiString);
// Leaves graphics until SetGraphMode is called.
procedure RestoreCrtMode;
// Leaves graphics. Outside the browser, this writes the picture to its file.
procedure CloseGraph;
// The name of the driver in use.
function GetDriverName: AnsiString;
// Describes a mode of the driver in use.
function GetModeName(ModeNumber: SmallInt): AnsiString;
// The last error, which this clears.
function GraphResult: SmallInt;
// Describes a value of GraphResult.
function GraphErrorMsg(ErrorCode: SmallInt): AnsiString;
// Gives a built-in driver with the modes of the named one: SVGA16, VESA16, one of Borland's, or for any other name
// SVGA256. AutoDetectPtr may point to a function that gives the mode for Detect, or a negative number.
function InstallUserDriver(const Name: AnsiString; AutoDetectPtr: Pointer): SmallInt;
// Gives the built-in font of that name, such as 'GOTH', or else SansSerifFont. No file is read.
function InstallUserFont(const FontFileName: AnsiString): SmallInt;
// Gives VGA: every driver is built in.
function RegisterBGIDriver(Driver: Pointer): SmallInt;
// Gives SansSerifFont: every font is built in.
function RegisterBGIFont(Font: Pointer): SmallInt;
// Has no effect: fills take the memory that they need.
procedure SetGraphBufSize(BufSize: Word);

implementation

uses kpCodePages, kpMouse;

const
  // The drivers that InstallUserDriver gives.
  Svga256 = 16; Svga16 = 17; Vesa16 = 18;

{$i png.inc}
{$i screen.inc}
{$i shapes.inc}
{$i font.inc}
{$i extraglyphs.inc}
{$i hershey.inc}
{$i accents.inc}
{$i characters.inc}
{$i glyphs.inc}
{$i text.inc}
{$i drivers.inc}

type
  // The modes from First to Last of a driver.
  TModes = record
    Driver, First, Last, Width, Height, Colors: SmallInt;
  end;

const
  KnownModes: array[0..32] of TModes = (
    (Driver: CGA; First: CGAC0; Last: CGAC3; Width: 320; Height: 200; Colors: 4),
    (Driver: CGA; First: CGAHi; Last: CGAHi; Width: 640; Height: 200; Colors: 2),
    (Driver: MCGA; First: MCGAC0; Last: MCGAC3; Width: 320; Height: 200; Colors: 4),
    (Driver: MCGA; First: MCGAMed; Last: MCGAMed; Width: 640; Height: 200; Colors: 2),
    (Driver: MCGA; First: MCGAHi; Last: MCGAHi; Width: 640; Height: 480; Colors: 2),
    (Driver: EGA; First: EGALo; Last: EGALo; Width: 640; Height: 200; Colors: 16),
    (Driver: EGA; First: EGAHi; Last: EGAHi; Width: 640; Height: 350; Colors: 16),
    (Driver: EGA64; First: EGA64Lo; Last: EGA64Lo; Width: 640; Height: 200; Colors: 16),
    (Driver: EGA64; First: EGA64Hi; Last: EGA64Hi; Width: 640; Height: 350; Colors: 4),
    (Driver: EGAMono; First: EGAMonoHi; Last: EGAMonoHi; Width: 640; Height: 350; Colors: 2),
    (Driver: IBM8514; First: IBM8514Lo; Last: IBM8514Lo; Width: 640; Height: 480; Colors: 256),
    (Driver: IBM8514; First: IBM8514Hi; Last: IBM8514Hi; Width: 1024; Height: 768; Colors: 256),
    (Driver: HercMono; First: HercMonoHi; Last: HercMonoHi; Width: 720; Height: 348; Colors: 2),
    (Driver: PC3270; First: 0; Last: 0; Width: 720; Height: 350; Colors: 2),
    (Driver: VGA; First: VGALo; Last: VGALo; Width: 640; Height: 200; Colors: 16),
    (Driver: VGA; First: VGAMed; Last: VGAMed; Width: 640; Height: 350; Colors: 16),
    (Driver: VGA; First: VGAHi; Last: VGAHi; Width: 640; Height: 480; Colors: 16),
    (Driver: Svga256; First: 0; Last: 0; Width: 320; Height: 200; Colors: 256),
    (Driver: Svga256; First: 1; Last: 1; Width: 640; Height: 400; Colors: 256),
    (Driver: Svga256; First: 2; Last: 2; Width: 640; Height: 480; Colors: 256),
    (Driver: Svga256; First: 3; Last: 3; Width: 800; Height: 600; Colors: 256),
    (Driver: Svga256; First: 4; Last: 4; Width: 1024; Height: 768; Colors: 256),
    (Driver: Svga256; First: 5; Last: 5; Width: 640; Height: 350; Colors: 256),
    (Driver: Svga256; First: 6; Last: 6; Width: 1280; Height: 1024; Colors: 256),
    (Driver: Svga16; First: 0; Last: 0; Width: 320; Height: 200; Colors: 16),
    (Driver: Svga16; First: 1; Last: 1; Width: 640; Height: 200; Colors: 16),
    (Driver: Svga16; First: 2; Last: 2; Width: 640; Height: 350; Colors: 16),
    (Driver: Svga16; First: 3; Last: 3; Width: 640; Height: 480; Colors: 16),
    (Driver: Svga16; First: 4; Last: 4; Width: 800; Height: 600; Colors: 16),
    (Driver: Svga16; First: 5; Last: 5; Width: 1024; Height: 768; Colors: 16),
    (Driver: Vesa16; First: 0; Last: 0; Width: 800; Height: 600; Colors: 16),
    (Driver: Vesa16; First: 1; Last: 1; Width: 1024; Height: 768; Colors: 16),
    (Driver: Vesa16; First: 2; Last: 2; Width: 1280; Height: 1024; Colors: 16));
  NamedSizes: array[DetectMode..m1600x1200, 0..1] of SmallInt = (
    (640, 480), (320, 200), (320, 256), (320, 400), (512, 384), (640, 200), (640, 256), (640, 350), (640, 400),
    (640, 480), (800, 600), (832, 624), (1024, 768), (1280, 1024), (1600, 1200));

var
  // Detect while there is none.
  ActiveDriver, ActiveMode: SmallInt;

function FindMode(Driver, Mode: SmallInt; out Found: TModes): Boolean;
var
  I: LongInt;
begin
  Result := ((Driver = D4bit) or (Driver = D8bit)) and (Mode >= Low(NamedSizes)) and (Mode <= High(NamedSizes));
  if Result then
  begin
    Found.Width := NamedSizes[Mode, 0];
    Found.Height := NamedSizes[Mode, 1];
    if Driver = D4bit then Found.Colors := 16 else Found.Colors := 256;
  end
  else
    for I := Low(KnownModes) to High(KnownModes) do
    begin
      Found := KnownModes[I];
      if (Found.Driver = Driver) and (Mode >= Found.First) and (Mode <= Found.Last) then Exit(True);
    end;
end;

procedure GetModeRange(GraphDriver: SmallInt; var LoMode, HiMode: SmallInt);
var
  Modes: TModes;
begin
  if GraphDriver = CurrentDriver then GraphDriver := ActiveDriver;
  LoMode := -1;
  HiMode := -1;
  if (GraphDriver = D4bit) or (GraphDriver = D8bit) then
  begin
    LoMode := m320x200;
    HiMode := High(NamedSizes);
  end;
  for Modes in KnownModes do
    if Modes.Driver = GraphDriver then
    begin
      if LoMode < 0 then LoMode := Modes.First;
      HiMode := Modes.Last;
    end;
end;

function GetMaxMode: SmallInt;
var
  First: SmallInt;
begin
  First := 0;
  Result := 0;
  GetModeRange(CurrentDriver, First, Result);
end;

procedure GraphDefaults;
begin
  SetViewPort(0, 0, GetMaxX, GetMaxY, ClipOn);
  ResetPalette;
  SetColor(White);
  SetWriteMode(CopyPut);
  SetLineStyle(SolidLn, 0, NormWidth);
  SetFillPattern(FillPatterns[SolidFill], GetColor);
  SetFillStyle(SolidFill, GetColor);
  SetAspectRatio(10000, 10000);
  SetUserCharSize(1, 1, 1, 1);
  SetTextStyle(DefaultFont, HorizDir, 1);
  SetTextJustify(LeftText, TopText);
end;

procedure SetGraphMode(Mode: SmallInt);
var
  Found: TModes;
begin
  if ActiveDriver = Detect then LastError := grNoInitGraph
  else if not FindMode(ActiveDriver, Mode, Found) then LastError := grInvalidMode
  else
  begin
    ActiveMode := Mode;
    OpenScreen(Found.Width, Found.Height, Found.Colors);
    GraphDefaults;
    // The debugger shows the picture from where the last frame lay, so there must be one.
    if Device >= 0 then ShowFrame;
  end;
end;

function GetGraphMode: SmallInt;
begin
  Result := ActiveMode;
end;

procedure InitGraph(var GraphDriver, GraphMode: SmallInt; const PathToDriver: AnsiString);
begin
  if GraphDriver = Detect then DetectGraph(GraphDriver, GraphMode);
  ActiveDriver := GraphDriver;
  LastError := grOk;
  if GetMaxMode < 0 then LastError := grInvalidDriver else SetGraphMode(GraphMode);
  if LastError = grOk then Exit;
  ActiveDriver := Detect;
  GraphDriver := LastError;
end;

procedure InitGraph(var GraphDriver, GraphMode: LongInt; const PathToDriver: AnsiString);
var
  Driver, Mode: SmallInt;
begin
  Driver := SmallInt(GraphDriver);
  Mode := SmallInt(GraphMode);
  InitGraph(Driver, Mode, PathToDriver);
  GraphDriver := Driver;
  GraphMode := Mode;
end;

procedure RestoreCrtMode;
begin
  CloseScreen;
end;

procedure CloseGraph;
begin
  CloseScreen;
  ActiveDriver := Detect;
end;

function GetDriverName: AnsiString;
const
  Names: array[CGA..PC3270] of AnsiString = (
    'CGA', 'CGA', 'EGAVGA', 'EGAVGA', 'EGAVGA', 'IBM8514', 'HERC', 'ATT', 'EGAVGA', 'PC3270');
begin
  if ActiveDriver = Detect then Result := ''
  else if ActiveDriver <= High(Names) then Result := Names[ActiveDriver]
  else Result := 'VESA';
end;

function GetModeName(ModeNumber: SmallInt): AnsiString;
var
  Found: TModes;
begin
  Result := '';
  if FindMode(ActiveDriver, ModeNumber, Found) then WriteStr(Result, Found.Width, ' x ', Found.Height, ' ', GetDriverName);
end;

function GraphResult: SmallInt;
begin
  Result := LastError;
  LastError := grOk;
end;

function GraphErrorMsg(ErrorCode: SmallInt): AnsiString;
begin
  case ErrorCode of
    grOk: Result := 'No error';
    grNoInitGraph: Result := 'InitGraph has not been called';
    grNotDetected, grFileNotFound, grInvalidDriver: Result := 'There is no such graphics driver';
    grNoLoadMem, grNoScanMem, grNoFloodMem, grNoFontMem: Result := 'Out of memory';
    grFontNotFound, grInvalidFont, grInvalidFontNum: Result := 'There is no such font';
    grInvalidMode: Result := 'The driver has no such mode';
  else
    Result := 'Graphics error';
  end;
end;

procedure SetGraphBufSize(BufSize: Word);
begin
end;

finalization
  CloseScreen;
end.
