// Fields align to their size, up to the limit that the directive sets.
type
  TPlain = record A: Byte; B: Int64; C: Word; end;
  TPacked = packed record A: Byte; B: Int64; C: Word; end;
  TNested = record A: Byte; B: TPlain; C: string[2]; D: Single; end;
  TEmpty = record end;
{$packrecords 2}
  TTwo = record A: Byte; B: Int64; C: Byte; end;
{$packrecords 4}
  TFour = record A: Byte; B: Double; C: Byte; end;
{$packrecords c}
  TLikeC = record A: Byte; B: Pointer; C: Byte; end;
var
  N: TNested; F: TFour;
begin
  WriteLn(SizeOf(TPlain), ' ', SizeOf(TPacked), ' ', SizeOf(TNested), ' ', SizeOf(TEmpty));
  WriteLn(SizeOf(TTwo), ' ', SizeOf(TFour), ' ', SizeOf(TLikeC));
  WriteLn(PtrUInt(@N.B.C) - PtrUInt(@N), ' ', PtrUInt(@N.D) - PtrUInt(@N), ' ', PtrUInt(@F.C) - PtrUInt(@F));
end.
