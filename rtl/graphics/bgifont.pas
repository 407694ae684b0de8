// The names under which Turbo Pascal programs link Graph's fonts in, and pass them to RegisterBGIFont.
//
// Here the fonts are part of Graph, so only the addresses of these procedures are of use.
unit BGIFont;

interface

// Stands for the Gothic font.
procedure GothicFontProc;
// Stands for the sans-serif font.
procedure SansSerifFontProc;
// Stands for the small font.
procedure SmallFontProc;
// Stands for the triplex font.
procedure TriplexFontProc;

implementation

procedure GothicFontProc;
begin
end;

procedure SansSerifFontProc;
begin
end;

procedure SmallFontProc;
begin
end;

procedure TriplexFontProc;
begin
end;

end.
