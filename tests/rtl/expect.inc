// Checks for the tests of what only one target can do, whose output cannot show the results.
// The expected values are fpc's, since fpc passes the same checks, unless a test's header says otherwise.

procedure Expect(const Actual, Expected: AnsiString); overload;
begin
  if Actual = Expected then Exit;
  WriteLn('"', Actual, '" instead of "', Expected, '"');
  ExitCode := 1;
end;

procedure Expect(Actual, Expected: Int64); overload;
begin
  if Actual = Expected then Exit;
  WriteLn(Actual, ' instead of ', Expected);
  ExitCode := 1;
end;

procedure Expect(Holds: Boolean; const What: AnsiString); overload;
begin
  if not Holds then Expect('not ' + What, What);
end;

function IsWasm: Boolean;
begin
  Result := {$ifdef KILOPASCAL}kp_IsWasm{$else}False{$endif};
end;
