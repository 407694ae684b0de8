// Registers code page 1253 with Charset, as 'cp1253'.
unit CP1253;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp1253', 1253, CodePage1253);
end.
