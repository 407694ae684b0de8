{ %OPT=--extended=double }
{ The option makes Extended a Double. The output is that of version 0.1.0. }
begin
  WriteLn(SizeOf(Extended), Pi);
end.
