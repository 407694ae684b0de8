// The sixteen colours of the PC, for Crt and Graph.

const
  // The dark colours, which a text background can have too.
  Black = 0; Blue = 1; Green = 2; Cyan = 3; Red = 4; Magenta = 5; Brown = 6; LightGray = 7;
  // The bright colours.
  DarkGray = 8; LightBlue = 9; LightGreen = 10; LightCyan = 11; LightRed = 12; LightMagenta = 13; Yellow = 14;
  White = 15;
