// Bitpacked elements and fields take only the bits of their range.
type
  TTriples = bitpacked array[0..7] of 0..7;
  TFlags = bitpacked record Ready: Boolean; Level: -4..3; Count: 0..1023; Kind: (A, B, C); end;
var
  T: TTriples; F: TFlags; I: Integer; Bytes: array[0..2] of Byte absolute T;
begin
  for I := 0 to 7 do T[I] := 7 - I;
  T[2] := 1;
  for I := 0 to 7 do Write(T[I]);
  WriteLn(' ', SizeOf(T), ' ', Bytes[0], ' ', Bytes[1], ' ', Bytes[2]);
  F.Ready := True; F.Level := -3; F.Count := 1000; F.Kind := C;
  F.Count := F.Count + 5;
  WriteLn(SizeOf(F), ' ', Word(F), ' ', F.Level, ' ', F.Count, ' ', F.Kind, ' ', BitSizeOf(F.Count));
end.
