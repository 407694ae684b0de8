// Registers code page 28592 with Charset, as '8859-2'.
unit CP8859_2;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, '8859-2', 28592, CodePage28592);
end.
