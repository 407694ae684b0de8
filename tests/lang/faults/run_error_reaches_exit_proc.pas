{ %RESULT=77 }
// An exit procedure sees the number and the presence of a run-time error.
procedure Leaving;
begin
  WriteLn(ExitCode, ' ', ErrorAddr <> nil);
end;

begin
  ExitProc := @Leaving;
  RunError(77);
end.
