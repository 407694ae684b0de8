{$codepage cp850}
begin
  WriteLn(Ord(WideChar(#196)), ' ', StringCodePage('text'));
end.
