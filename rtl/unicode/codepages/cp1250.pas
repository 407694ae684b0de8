// Registers code page 1250 with Charset, as 'cp1250'.
unit CP1250;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp1250', 1250, CodePage1250);
end.
