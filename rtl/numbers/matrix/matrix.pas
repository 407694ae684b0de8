// Vectors and square matrices of 2, 3 and 4 Singles, Doubles or Extendeds, such as TVector3_Double.
//
// Each routine is written once, and included for each of the nine shapes.
unit Matrix;

{$mode objfpc}{$R-}{$Q-}{$macro on}

interface

{$define Pass := 1}{$I shapes.inc}
{$define Pass := 2}{$I shapes.inc}

implementation

function Smaller(A, B: Integer): Integer;
begin
  if A < B then Result := A else Result := B;
end;

{$define Pass := 3}{$I shapes.inc}

end.
