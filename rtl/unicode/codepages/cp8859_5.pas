// Registers code page 28595 with Charset, as '8859-5'.
unit CP8859_5;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, '8859-5', 28595, CodePage28595);
end.
