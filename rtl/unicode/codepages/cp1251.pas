// Registers code page 1251 with Charset, as 'cp1251'.
unit CP1251;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp1251', 1251, CodePage1251);
end.
