// Locals and temporaries are released as an exception passes their routine.
{$mode objfpc}{$H+}
uses tracing;

function Make(const Name: string): INamed; begin Result := TTraced.Create(Name); end;
procedure Fault(const Item: INamed); begin raise TObject.Create; end;
procedure Inner; begin Fault(Make('temporary')); end;

procedure Outer;
var Local: INamed;
begin
  Local := TTraced.Create('local');
  try Inner; finally WriteLn('finally'); end;
end;

begin
  try Outer; except WriteLn('caught'); end;
end.
