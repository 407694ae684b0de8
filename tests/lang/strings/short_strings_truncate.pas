// A short string keeps its length in element 0 and drops what does not fit.
var
  Five: string[5]; S: string; I: Integer;
begin
  Five := 'abc'; Five := Five + 'defg';
  WriteLn(Five, ' ', Ord(Five[0]), ' ', High(Five), ' ', SizeOf(Five), ' ', SizeOf(S));
  Insert('XY', Five, 2);
  WriteLn(Five);
  Five[0] := #2; Five := '<' + Five + Five;
  WriteLn(Five);
  S := '';
  for I := 1 to 100 do S := S + 'abc';
  WriteLn(Length(S), ' ', S[255]);
  WriteLn('ab' < 'abc', ' ', Five > '<', ' ', 'Z' < 'a', ' ', #200 > Five, ' ', 'it''s'#33);
end.
