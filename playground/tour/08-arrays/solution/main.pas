program Averages;

var
  Marks: array[1..100] of Integer;
  Count, I, Sum, Above: Integer;
  Average: Real;

begin
  ReadLn(Count);
  for I := 1 to Count do
    Read(Marks[I]);
  Sum := 0;
  for I := 1 to Count do
    Sum := Sum + Marks[I];
  Average := Sum / Count;
  WriteLn('average ', Average:0:1);
  Above := 0;
  for I := 1 to Count do
    if Marks[I] > Average then
      Above := Above + 1;
  WriteLn(Above, ' above');
end.
