{$mode objfpc}
type
  generic TGraph<T> = class
  type TEdge = record Source, Target: Integer end;
  end;
  TNumbered = specialize TGraph<Word>;
  TNamed = specialize TGraph<string>;
var First: TNumbered.TEdge; Second: TNamed.TEdge;
begin
  First.Target := 2;
  Second := First;
  WriteLn(Second.Target);
end.
