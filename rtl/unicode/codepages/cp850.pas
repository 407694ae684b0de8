// Registers code page 850 with Charset, as 'cp850'.
unit CP850;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp850', 850, CodePage850);
end.
