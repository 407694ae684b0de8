// Registers code page 852 with Charset, as 'cp852'.
unit CP852;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses Charset, kpCodePages;

var
  Room: kp_TSingleByteMap;

begin
  kp_RegisterCodePage(Room, 'cp852', 852, CodePage852);
end.
