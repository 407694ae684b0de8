program Averages;

var
  Marks: array[1..100] of Integer;
  Count, I: Integer;
  Average: Real;

begin
  ReadLn(Count);
  for I := 1 to Count do
    Read(Marks[I]);
  Average := Marks[1]; { Work it out. }
  WriteLn('average ', Average:0:1);
  { Count the marks above it. }
end.
