// The entries of a TFPHashList, read in place.
{$mode objfpc}{$H+}
uses Contnrs;
var
  Names: TFPHashList;
begin
  Names := TFPHashList.Create;
  Names.Add('a', Pointer(5));
  Names.Add('b', Pointer(7));
  WriteLn(PtrInt(Names.List^[1].Data), Names.List^[0].HashValue = Names.HashOfIndex(0));
  Names.Free;
end.
