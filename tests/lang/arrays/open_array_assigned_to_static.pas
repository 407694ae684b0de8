procedure Take(const Open: array of Byte);
var Fixed: array[1..2] of Byte;
begin
  Fixed := Open;
  WriteLn(Fixed[1], Fixed[2]);
end;
begin Take([7, 8]) end.
