type
  TCode = (First = 1, Second, Far = 10);
const
  Names: array[First..Second] of Char = ('a', 'b');
begin
  WriteLn(Names[Second]);
end.
