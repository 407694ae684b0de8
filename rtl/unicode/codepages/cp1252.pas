// Registers code page 1252 with Charset, as 'cp1252'.
unit CP1252;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp1252', 1252, CodePage1252);
end.
