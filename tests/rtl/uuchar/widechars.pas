// Mode delphiunicode makes Char, PChar and ParamStr wide.
program widechars;
{$mode delphiunicode}
var
  P: PChar;
begin
  P := 'abc';
  WriteLn(SizeOf(Char), SizeOf(P^), SizeOf(UUChar.Char), StringElementSize(ParamStr(0)), P[1]);
end.
