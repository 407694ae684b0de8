{$mode objfpc}
procedure Show(First: Integer = 1; const Rest: array of Integer);
begin
  WriteLn(First, ' ', Length(Rest));
end;
begin
  Show(2, [3]);
end.
