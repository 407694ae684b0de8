// A subrange takes the smallest integer type that holds it.
type
  TByte = 0..255; TSigned = -1..127; TWider = -1..128; TWord = 0..65535;
  TLong = 0..65536; THuge = -1..4294967295; TLetter = 'a'..'z';
var
  L: TLetter; S: TSigned;
begin
  WriteLn(SizeOf(TByte), SizeOf(TSigned), SizeOf(TWider), SizeOf(TWord), SizeOf(TLong), SizeOf(THuge));
  WriteLn(Low(L), High(L), ' ', Low(THuge), ' ', High(THuge), ' ', Low(Int64), ' ', High(QWord));
  S := -1;
  L := Succ('b');
  WriteLn(S * 1000, ' ', L, ' ', Ord(L), ' ', UpCase(L), ' ', Chr(Ord(L) + S), #65, ^A = #1);
end.
