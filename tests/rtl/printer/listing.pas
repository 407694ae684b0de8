// What is written to Lst reaches the printer's file.
{$mode objfpc}{$H+}
uses Printer;
var
  F: Text;
  Line: string;
begin
  InitPrinter('page.txt');
  WriteLn(Lst, 'printed ', 1);
  Flush(Lst);
  Assign(F, 'page.txt');
  Reset(F);
  ReadLn(F, Line);
  Close(F);
  Erase(F);
  WriteLn(Line, IsLstAvailable);
end.
