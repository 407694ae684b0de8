// Macros replace identifiers, and includes insert text.
{$macro on}
{$I greeting.inc}
{$define Size := 4}
{$define Step := Total := Total + Size}
var Total: Integer;
begin
  Step; Step;
  {$define Size := 100}
  Step;
  {$if defined(Greeted) and (Size = 100)} WriteLn(Greeting, ' Size ', Total); {$endif}
end.
