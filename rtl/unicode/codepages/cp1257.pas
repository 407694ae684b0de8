// Registers code page 1257 with Charset, as 'cp1257'.
unit CP1257;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp1257', 1257, CodePage1257);
end.
