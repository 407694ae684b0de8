{ A file that a program writes appears as a tab above the editor. }
program TextFiles;

const
  FileName = 'roots.txt';

var
  F: Text;
  N: Integer;
  Root, Sum: Double;

begin
  Assign(F, FileName);
  Rewrite(F);
  for N := 1 to 10 do
    WriteLn(F, N:2, Sqrt(N):10:5);
  Close(F);

  Sum := 0;
  Reset(F);
  while not Eof(F) do
  begin
    ReadLn(F, N, Root);
    Sum := Sum + Root;
  end;
  Close(F);
  WriteLn('The ', N, ' roots in ', FileName, ' add up to ', Sum:0:3);
end.
