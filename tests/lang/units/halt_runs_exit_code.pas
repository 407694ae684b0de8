{ %RESULT=5 }
// Halt runs the ExitProc chain and then finalizes units in reverse order.
uses cycle_second;
var Saved: Pointer;

procedure Leaving;
begin
  ExitProc := Saved;
  WriteLn('exit proc ', ExitCode);
  ExitCode := 5;
end;

begin
  Saved := ExitProc; ExitProc := @Leaving;
  Halt(3);
  WriteLn('never');
end.
