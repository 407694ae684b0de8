{ %OPT=-gh }
{ %RESULT=203 }
var
  P: ^LongInt;
begin
  HaltOnNotReleased := True;
  New(P);
end.
