// Typed pointers step by their element, untyped ones by bytes.
var
  A: array[0..4] of LongInt = (10, 20, 30, 40, 50);
  P, Q: PLongInt; U: Pointer; Text: PChar;
begin
  P := @A[0]; Q := P + 3;
  Inc(P);
  WriteLn(P^, ' ', Q[-1], ' ', (Q + 1)^, ' ', Q - P, ' ', P - Q, ' ', P < Q);
  U := P; U := U + 4;
  Dec(Q, 2);
  WriteLn(PLongInt(U)^, ' ', P = Q, ' ', U - Pointer(P), ' ', PtrInt(Pointer(-1)));
  Text := 'kilopascal';
  WriteLn(Text + 4, ' ', Text[1], Text^, ' ', StrLen(Text), ' ', StrPas(Text + 8), ' ', Length(Text));
end.
