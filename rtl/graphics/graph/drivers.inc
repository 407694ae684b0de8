// Stand-ins for the drivers and fonts that Turbo Pascal loads from files. The name of the file chooses one.

type
  TDetector = function: SmallInt;

var
  // Installed with a detector, which Detect asks for the mode.
  DetectedDriver: SmallInt;
  Detector: TDetector;

// The last of Names that Text contains, or else -1.
function MentionedName(const Text: AnsiString; const Names: array of AnsiString): LongInt;
begin
  Result := High(Names);
  while (Result >= 0) and (Pos(Names[Result], UpCase(Text)) = 0) do
    Dec(Result);
end;

function InstallUserDriver(const Name: AnsiString; AutoDetectPtr: Pointer): SmallInt;
const
  Drivers: array[-1..6] of SmallInt = (Svga256, Svga16, Vesa16, Svga256, VGA, CGA, HercMono, IBM8514);
begin
  Result := Drivers[MentionedName(Name, ['16', 'VESA16', '256', 'EGAVGA', 'CGA', 'HERC', '8514'])];
  if AutoDetectPtr = nil then Exit;
  DetectedDriver := Result;
  Detector := TDetector(AutoDetectPtr);
end;

function InstallUserFont(const FontFileName: AnsiString): SmallInt;
begin
  Result := TriplexFont +
    MentionedName(FontFileName, ['TRIP', 'LITT', 'SANS', 'GOTH', 'SCRI', 'SIMP', 'TSCR', 'LCOM', 'EURO', 'BOLD']);
  if Result < TriplexFont then Result := SansSerifFont;
end;

function RegisterBGIDriver(Driver: Pointer): SmallInt;
begin
  Result := VGA;
end;

function RegisterBGIFont(Font: Pointer): SmallInt;
begin
  Result := SansSerifFont;
end;

procedure DetectGraph(var GraphDriver, GraphMode: SmallInt);
begin
  GraphDriver := DetectedDriver;
  if Assigned(Detector) then GraphMode := Detector() else GraphMode := grNotDetected;
  if GraphMode >= 0 then Exit;
  GraphDriver := VGA;
  GraphMode := VGAHi;
end;

procedure DetectGraph(var GraphDriver, GraphMode: LongInt);
var
  Driver, Mode: SmallInt;
begin
  Driver := Detect;
  Mode := 0;
  DetectGraph(Driver, Mode);
  GraphDriver := Driver;
  GraphMode := Mode;
end;
