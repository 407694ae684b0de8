{ %RESULT=216 }
// Reading a field through nil is error 216.
var P: ^TextRec;
begin
  WriteLn('before');
  WriteLn(P^.Mode);
end.
