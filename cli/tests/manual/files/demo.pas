begin
  WriteLn('Hello');
end.
