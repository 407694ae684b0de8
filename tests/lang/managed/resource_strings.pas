// Resource strings can be translated and reset; a threadvar is a plain variable in one thread.
{$mode objfpc}{$H+}
program Messages;
resourcestring
  Greeting = 'hello';
  Farewell = 'good' + 'bye';
threadvar Seen: Integer;

function Translate(Name, Value: AnsiString; Hash: LongInt; Arg: Pointer): AnsiString;
begin
  Inc(Seen);
  WriteLn(Name, '=', Value);
  if Value = 'hello' then Result := 'salut' else Result := '';
end;

begin
  SetResourceStrings(@Translate, nil);
  WriteLn(Greeting, ' ', Farewell, ' ', Seen);
  ResetResourceTables;
  WriteLn(Greeting);
end.
