// Var parameters alias, value parameters copy, and defaults fill the tail.
{$mode objfpc}
procedure Alias(var A, B: Integer; C: Integer);
begin
  A := A + 1; B := B * 10; C := C + A;
  WriteLn(A, ' ', B, ' ', C);
end;

procedure Split(constref N: Integer; out Tens, Ones: Integer);
begin
  Tens := N div 10; Ones := N mod 10;
end;

procedure Defaults(A: Integer = 2 * 3; const S: string = 'text'; D: Double = 1; P: Pointer = nil);
begin
  WriteLn(A, ' ', S, D:4:1, ' ', P = nil);
end;

function FirstByte(const Data): Byte;
begin
  Result := PByte(@Data)^;
end;

var X, Y: Integer;
begin
  X := 1;
  Alias(X, X, X);
  Split(47, X, Y);
  Defaults; Defaults(X); Defaults(Y, 'c', 2.5, @X);
  WriteLn(FirstByte(Y));
end.
