// Set operators agree for sets that fit a register and sets that do not.
type
  TSmall = set of 0..31; TLarge = set of Byte;

procedure Show(const S: TLarge);
var E: Byte;
begin
  for E in S do Write(E, ' ');
  WriteLn('.');
end;

var
  A, B: TSmall; X, Y: TLarge;
begin
  A := [0, 3..5, 31]; B := [4..7]; X := A + [63, 64, 255]; Y := [5, 64..66];
  Show(A + B); Show(A - B); Show(A * B); Show(A >< B);
  Show(X + Y); Show(X - Y); Show(X * B); Show(X >< Y);
  WriteLn(A <= X, A >= X, A = X, A <> B, [] <= A, X * Y = [5, 64]);
  Include(X, 128); Exclude(X, 0); Exclude(X, 1);
  Show(X);
end.
