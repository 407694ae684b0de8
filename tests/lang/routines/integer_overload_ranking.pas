// The nearest integer type that holds the argument's range wins.
procedure P(X: Byte); begin Write('Byte '); end;
procedure P(X: LongInt); begin Write('LongInt '); end;
procedure P(X: Int64); begin Write('Int64 '); end;
procedure P(X: QWord); begin Write('QWord '); end;
procedure P(X: Double); begin Write('Double '); end;
procedure R(X: Single); begin Write('Single '); end;
procedure R(X: Double); begin Write('Double '); end;

var S: ShortInt; W: Word; C: Cardinal; B: Byte; L: LongInt; F: Single; D: Double;
begin
  P(S); P(W); P(C); P(B); P(F); WriteLn;
  P(1); P(200); P(-1); P(70000); P(3000000000); P(5000000000); WriteLn;
  P(B + B); P(L + L); P(B and B); P(L shl 1); P(-B); P(C * C); P(L / 2); WriteLn;
  R(L); R(1.5); R(F * F); R(F * D); R(F * 2); WriteLn;
end.
