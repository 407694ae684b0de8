const Text = 'null';
begin
  WriteLn(PChar(@Text[2]));
end.
