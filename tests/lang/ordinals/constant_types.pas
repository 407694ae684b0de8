var
  A: array[0..9] of Byte;
  Lowest: Int64 = Low(Int64);
begin
  WriteLn(SizeOf(Length(A)), SizeOf(Length(A) - 1), SizeOf(Int64(5) + 1), SizeOf(-Int64(5)));
  WriteLn((QWord(1) shl 62) shl 1, ' ', Hi(Byte($12)), Lo(Byte($12)), ' ', Lowest div -1);
end.
