// Dynamic arrays have literals, constants, concatenation, Insert and Delete.
{$mode objfpc}{$H+}{$modeswitch arrayoperators}
type TWords = array of string;

procedure Show(const Words: array of string);
var S: string;
begin
  for S in Words do Write(S, ' ');
  WriteLn(Length(Words));
end;

const Preset: TWords = ('x', 'yz');
var A: TWords; Rows: array of TWords;
begin
  A := ['a', 'b']; A := A + Preset + ['c']; Show(A);
  Insert('first', A, 0); Insert(Preset, A, 99); Delete(A, 2, 3); Show(A);
  A := [A[1], A[0]]; Show(Concat(A, TWords.Create('made'), A));
  Rows := [['p'], [], A]; Show(Rows[1]); Show(Rows[2]);
end.
