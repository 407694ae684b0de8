// Records, arrays, instances and heap blocks release the interfaces inside them.
{$mode objfpc}{$H+}
uses tracing;
type
  TBox = record Items: array[0..1] of INamed; end;
  THolder = class Box: TBox; end;
var Box, Other: TBox; Heap: ^TBox; Holder: THolder; List: array of INamed;
begin
  Box.Items[1] := TTraced.Create('record'); Other := Box;
  Box := Default(TBox); WriteLn('copy remains'); Finalize(Other);
  New(Heap); Heap^.Items[0] := TTraced.Create('heap'); Dispose(Heap);
  Holder := THolder.Create; Holder.Box.Items[0] := TTraced.Create('field'); Holder.Free;
  SetLength(List, 2); List[0] := TTraced.Create('head'); List[1] := TTraced.Create('tail');
  SetLength(List, 1); WriteLn('shrunk'); List := nil;
  WriteLn('done');
end.
