// Value parameters and copies count a reference; const and var do not; out clears first.
{$mode objfpc}{$H+}
uses tracing;
var Raw: TTraced;

procedure ByValue(I: INamed); begin WriteLn('value ', Raw.RefCount); end;
procedure ByConst(const I: INamed); begin WriteLn('const ', Raw.RefCount); end;
procedure ByVar(var I: INamed); begin WriteLn('var ', Raw.RefCount); end;
procedure ByOut(out I: INamed); begin WriteLn('out ', Raw.RefCount, ' ', I = nil); end;

procedure Run;
var A, B: INamed;
begin
  Raw := TTraced.Create('one');
  A := Raw; A := A;
  ByValue(A); ByConst(A); ByVar(A);
  B := A; ByOut(B);
  A := TTraced.Create('two');
  WriteLn('leaving with ', A.Name);
end;

begin
  Run;
  WriteLn('done');
end.
