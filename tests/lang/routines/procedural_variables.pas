// Routines are values that can be stored, compared, passed and returned.
type
  TBinary = function(A, B: LongInt): LongInt;

function Add(A, B: LongInt): LongInt; begin Add := A + B; end;
function Subtract(A, B: LongInt): LongInt; begin Subtract := A - B; end;

const
  Table: array[Boolean] of TBinary = (@Add, @Subtract);

function Choose(Minus: Boolean): TBinary;
begin
  Choose := Table[Minus];
end;

var F: TBinary;
begin
  WriteLn(Assigned(F));
  F := Choose(True);
  WriteLn(F(5, 3), ' ', Table[False](5, 3), ' ', Choose(False)(F(1, 2), 9), ' ', F = @Subtract);
  WriteLn(TBinary(Pointer(F))(0, 1));
end.
