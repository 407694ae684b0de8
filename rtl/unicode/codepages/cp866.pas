// Registers code page 866 with Charset, as 'cp866'.
unit CP866;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp866', 866, CodePage866);
end.
