{ %OPT=--checked }
{ %RESULT=216 }
// The method touches no field.
{$mode objfpc}
type
  TThing = class
    procedure Greet;
  end;

procedure TThing.Greet;
begin
  WriteLn('hello');
end;

var
  Thing: TThing;
begin
  Thing := TThing.Create;
  Thing.Greet;
  Thing.Free;
  Thing.Greet;
end.
