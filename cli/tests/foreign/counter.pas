// A library for host.mjs, which calls back into it from an import.
library Counter;
{$mode objfpc}
var
  Total: LongInt;

function Ask(Depth: LongInt): Double; external 'host' name 'ask';

// The array is in the frame, which the nested calls must leave alone.
function Nest(Depth: LongInt): Double;
var
  Marks: array[0..99] of LongInt;
begin
  FillDWord(Marks, Length(Marks), Depth);
  Total := Total + Depth;
  Result := Ask(Depth) + Marks[Total mod 100] + Total;
end;

function Name: PChar;
begin
  Result := 'counter';
end;

exports
  Nest name 'nest', Name, Total;

begin
  Total := 10;
end.
