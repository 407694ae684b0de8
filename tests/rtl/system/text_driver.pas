// A text file runs on a driver of the program's own, and a saved Output can be put back.
{$mode objfpc}{$H+}
var
  Captured: string;

procedure Collect(var T: TextRec);
var
  Piece: string;
begin
  SetString(Piece, PChar(T.BufPtr), T.BufPos);
  Captured := Captured + UpCase(Piece);
  T.BufPos := 0;
end;

procedure Open(var T: TextRec);
begin
  T.InOutFunc := @Collect;
  T.FlushFunc := @Collect;
  T.CloseFunc := @Collect;
end;

var
  Saved: TextRec;
begin
  WriteLn('before');
  Saved := TextRec(Output);
  Assign(Output, '');
  TextRec(Output).OpenFunc := @Open;
  Rewrite(Output);
  Write('caught ', 42);
  Close(Output);
  TextRec(Output) := Saved;
  WriteLn(Captured);
end.
