// Sets take 4 or 32 bytes unless packed, with element 0 in the lowest bit.
type
  TDay = (Mon, Tue, Wed);
  TDays = set of TDay; TTo32 = set of 0..32; TChars = set of Char;
{$packset 1}
  TTight = set of TDay; TNine = set of 0..8; THigh = set of 200..207;
var
  D: TDays; H: THigh; C: TChars; Bytes: array[0..31] of Byte absolute C;
begin
  WriteLn(SizeOf(TDays), ' ', SizeOf(TTo32), ' ', SizeOf(TTight), ' ', SizeOf(TNine), ' ', SizeOf(THigh));
  D := [Mon, Wed]; H := [201, 207]; C := ['A', #255];
  WriteLn(LongInt(D), ' ', Byte(H), ' ', Bytes[8], ' ', Bytes[31], ' ', Low(TDays), ' ', High(H));
end.
