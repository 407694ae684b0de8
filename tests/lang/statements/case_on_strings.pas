// String labels compare whole strings, and ranges compare in order.
{$mode objfpc}{$H+}
const Words: array[1..7] of string = ('', 'a', 'apple', 'Apple', 'cat', 'd', 'dog');
var S: string;
begin
  for S in Words do
    case S of
      '': WriteLn('empty');
      'a', 'apple': WriteLn('listed');
      'b'..'d': WriteLn('in range');
    else
      WriteLn('other ', S);
    end;
end.
