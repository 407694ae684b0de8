{ %FAIL }
{ %ERRORLINE=7 }
// Control cannot jump out of a finally block.
{$mode objfpc}
begin
  while True do
    try WriteLn; finally Break; end;
end.
