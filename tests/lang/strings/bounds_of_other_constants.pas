{$mode delphi}
const Empty = ''; Joined = 'ab' + 'c'; Wide = #$400'bc';
begin
  WriteLn(Low(Empty), High(Empty), SizeOf(Empty), ' ', Low(Joined), High(Joined), SizeOf(High(Joined)));
  WriteLn(Low(Wide), High(Wide), SizeOf(Wide), ' ', Low(AnsiString(Joined)), High(AnsiString(Joined)));
end.
