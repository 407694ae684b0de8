// A library for host.mjs, which calls back into it from an import.
library Counter;
{$mode objfpc}
var
  Total: LongInt;

// The host sees each Extended as an f64.
function Ask(Depth: Extended): Extended; external 'host' name 'ask';

// The array is in the frame, which the nested calls must leave alone.
function Nest(Levels: Extended): Extended;
var
  Depth: LongInt;
  Marks: array[0..99] of LongInt;
begin
  Depth := Round(Levels);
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
