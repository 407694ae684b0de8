// Registers code page 1254 with Charset, as 'cp1254'.
unit CP1254;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp1254', 1254, CodePage1254);
end.
