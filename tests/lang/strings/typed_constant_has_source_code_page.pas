{ A global's initial text is marked with the code page of its source. }
{$mode objfpc}{$H+}{$codepage cp1251}
const Names: array[0..0] of string = ('a');
var Raw: RawByteString = 'b';
begin
  WriteLn(StringCodePage(Names[0]), ' ', StringCodePage(Raw));
end.
