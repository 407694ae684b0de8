// Exit, Break and Continue run the finally blocks that they leave, innermost first.
{$mode objfpc}
function Run: Integer;
var I: Integer;
begin
  try
    for I := 1 to 5 do
      try
        try
          if I = 1 then Continue;
          if I = 3 then Break;
          Write('body ');
        finally
          Write('inner', I, ' ');
        end;
      finally
        WriteLn('outer', I);
      end;
    Exit(7);
  finally
    Result := Result * 10;
  end;
end;

begin
  WriteLn(Run);
end.
