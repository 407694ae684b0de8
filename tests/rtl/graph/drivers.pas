{ Free Pascal has no Graph here. The sizes are those of the modes of the drivers SVGA256 and SVGA16. }
uses Graph, BGIDriv, BGIFont;

function Choose: Integer; far;
begin
  Choose := 3;
end;

var
  Driver, Mode: Integer;

procedure Open;
begin
  InitGraph(Driver, Mode, '');
  WriteLn(GraphResult, ' ', GetMaxX, ' ', GetMaxY, ' ', GetMaxColor);
end;

begin
  WriteLn(RegisterBGIDriver(@EgaVgaDriverProc) >= 0, ' ', RegisterBGIFont(@SmallFontProc) >= 0, ' ', InstallUserFont('goth.chr'));
  Driver := InstallUserDriver('svga256', nil);
  Mode := 0;
  Open;
  Driver := InstallUserDriver('SVGA16', nil);
  Mode := 3;
  Open;
  Driver := InstallUserDriver('BGI256', @Choose);
  Driver := Detect;
  Open;
end.
