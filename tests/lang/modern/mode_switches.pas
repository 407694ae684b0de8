// Mode switches bring anonymous functions to objfpc mode.
// Self-checking, with no recorded output: fpc 3.2.2 has neither switch.
{$mode objfpc}{$modeswitch functionreferences}{$modeswitch anonymousfunctions}
type TVisit = reference to procedure(N: Integer);

procedure Each(Visit: TVisit);
var I: Integer;
begin
  for I := 1 to 4 do Visit(I);
end;

function Sum: Integer;
var Total: Integer = 0;
begin
  Each(procedure(N: Integer) begin Inc(Total, N); end);
  Result := Total;
end;

begin
  if Sum <> 10 then Halt(1);
end.
