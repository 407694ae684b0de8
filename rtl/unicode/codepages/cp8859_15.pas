// Registers code page 28605 with Charset, as '8859-15'.
unit CP8859_15;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, '8859-15', 28605, CodePage28605);
end.
