// Turbo Pascal takes a routine without @, and a forward body may omit its parameters.
{$mode tp}
type TSource = function: Integer;
var Calls: Integer; Source: TSource;

function Depth: Integer; far;
begin
  Inc(Calls);
  if Calls < 3 then Depth := Depth + 1 else Depth := 0;
end;

function Apply(F: TSource; By: Integer): Integer; forward;
function Apply;
begin
  Apply := F * By;
end;

type TSmall = (A, B); TPair = record X: Byte; Y: LongInt; end;
begin
  Source := Depth; { comments { do not nest }
  WriteLn(Apply(Source, 10), ' ', @Source = @Depth, ' ', Source);
  WriteLn(SizeOf(Integer), SizeOf(TSmall), SizeOf(TPair));
end.
