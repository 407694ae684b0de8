// Text in the picture.

// Sets the font, direction and size of text.
procedure SetTextStyle(Font, Direction, CharSize: Word);
// Sets which point of a text lies at its position.
procedure SetTextJustify(Horiz, Vert: Word);
// Scales text, other than DefaultFont, by two fractions.
procedure SetUserCharSize(MultX, DivX, MultY, DivY: Word);
// Gets the settings of text.
procedure GetTextSettings(var TextInfo: TextSettingsType);
// The width of a text, in pixels.
function TextWidth(const TextString: AnsiString): Word;
// The height of a text, in pixels.
function TextHeight(const TextString: AnsiString): Word;
// Draws a text at a position. The pen stays where it is. The text may be UTF-8, or in a DOS or Windows code page.
procedure OutTextXY(X, Y: SmallInt; const TextString: AnsiString);
// Draws a text at the pen, which moves along if the text runs from it to the right.
procedure OutText(const TextString: AnsiString);
