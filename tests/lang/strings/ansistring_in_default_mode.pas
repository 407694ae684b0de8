// Long, short and zero-terminated strings convert into each other.
var Long: AnsiString; Short: string; Buffer: array[0..7] of Char; P: PChar;
begin
  Long := StringOfChar('x', 300); Short := Long;
  WriteLn(Length(Long), ' ', Length(Short), ' ', Length(Long + Short), ' ', Long > Short);
  Buffer := 'buffer'; P := Buffer;
  SetString(Long, P + 1, 3); Short := P;
  WriteLn(Long, ' ', Short, ' ', P = Short, ' ', Low(Long), Low(Short), ' ', High(Long), ' ', Long:5, '|');
end.
