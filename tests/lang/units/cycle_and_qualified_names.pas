// The last unit named wins a name, and a qualifier reaches the others.
program Qualified;
uses cycle_first, cycle_second;
var Steps: Char;

procedure Length;
var Steps: Boolean;
begin
  Steps := True; Qualified.Steps := 'q';
  WriteLn(Steps, System.Length(Name));
end;

begin
  Ping(2); Length;
  WriteLn(Name, ' ', cycle_first.Steps, Steps);
end.
