// Registers code page 437 with Charset, as 'cp437'.
unit CP437;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp437', 437, CodePage437);
end.
