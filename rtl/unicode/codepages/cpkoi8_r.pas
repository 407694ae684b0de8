// Registers code page 20866 with Charset, as 'koi8-r'.
unit CPKOI8_R;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'koi8-r', 20866, CodePage20866);
end.
