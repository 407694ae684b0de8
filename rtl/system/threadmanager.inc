// The thread manager's description.

function GetThreadManager(var TM: TThreadManager): Boolean;
begin
  FillChar(TM, SizeOf(TM), 0);
  Result := False;
end;

function SetThreadManager(const NewTM: TThreadManager): Boolean;
begin
  Result := False;
end;
