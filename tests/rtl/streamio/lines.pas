// Write and Read on a stream.
{$mode objfpc}{$H+}
uses Classes, StreamIO;
var
  F: Text;
  Held: TStringStream;
  N: Integer;
  S: string;
begin
  Held := TStringStream.Create('');
  AssignStream(F, Held);
  Rewrite(F);
  WriteLn(F, 12:4, ' rest');
  Write(Held.DataString);
  Close(F);
  Held.Position := 0;
  Reset(F);
  ReadLn(F, N, S);
  WriteLn(N, S, EOF(F));
  Close(F);
  Held.Free;
end.
