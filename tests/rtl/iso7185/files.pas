{$mode iso}
{ Default widths, cut strings, buffer variables and files without names. }
program Files(Output);
var
  T: Text;
  F: file of Integer;
  I: Integer;
  R: Real;
  C: Char;
begin
  R := 2.5;
  WriteLn(1, True, False:2, 'abcdef':3, R:10, Round(R), Round(-R));
  Rewrite(T);
  T^ := '4';
  Put(T);
  WriteLn(T, '12,3.5x');
  Write(T, 'q');
  Reset(T);
  Read(T, I, C, R);
  WriteLn(I, C, R:4:1, T^);
  while not Eof(T) do
  begin
    Write(Eoln(T));
    Read(T, C);
    WriteLn(Ord(C));
  end;
  Rewrite(F);
  F^ := 1;
  Put(F);
  Write(F, 2, 3);
  Reset(F);
  Get(F);
  while not Eof(F) do
  begin
    Write(F^);
    Read(F, I);
    WriteLn(I);
  end;
end.
