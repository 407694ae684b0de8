// A finally block that holds another goes on as it was entered: normally, by a jump, or by an exception.
{$mode objfpc}
uses SysUtils;

type
  ENamed = class(Exception)
    destructor Destroy; override;
  end;

destructor ENamed.Destroy;
begin
  Write('(', Message, ' freed)');
  inherited;
end;

procedure Leave(How: Integer);
var
  Turn: Integer;
begin
  for Turn := 1 to 2 do
  begin
    try
      case How of
        1: Break;
        2: Continue;
        3: Exit;
        4: raise ENamed.Create('first');
      end;
    finally
      try
        Write('a');
        if How = 5 then
          raise ENamed.Create('second');
      finally
        Write('b');
      end;
      Write('c');
    end;
    Write('d');
  end;
  Write('e');
end;

var
  How: Integer;
begin
  for How := 0 to 5 do
  begin
    try
      Leave(How);
    except
      on E: Exception do
        Write('[', E.Message, ']');
    end;
    WriteLn;
  end;
  WriteLn(ExceptObject = nil);
end.
