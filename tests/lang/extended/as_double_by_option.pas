{ %OPT=--extended=double }
{ The option makes Extended a Double. The output is that of the first release. }
begin
  WriteLn(SizeOf(Extended), Pi);
end.
