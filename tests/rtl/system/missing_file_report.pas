{ The report is Kilopascal's own: fpc's does not name the file. }
{ %RESULT=2 }
var
  F: Text;
begin
  Assign(StdErr, '');
  Rewrite(StdErr);
  Assign(F, 'absent.txt');
  Reset(F);
end.
