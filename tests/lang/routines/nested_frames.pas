// An inner routine sees the activation of its parent that called it.
procedure Outer(Depth: Integer; var Total: Integer);
var Local: Integer;

  procedure Sibling;
  begin
    Inc(Total, Local);
  end;

  procedure Middle(Times: Integer);
    procedure Inner;
    begin
      Inc(Local, Depth * Times);
      Sibling;
    end;
  begin
    if Times > 1 then Middle(Times - 1) else if Depth < 3 then Outer(Depth + 1, Total);
    Inner;
  end;

begin
  Local := 0;
  Middle(2);
  WriteLn(Depth, ' ', Local, ' ', Total);
end;

var Sum: Integer = 0;
begin
  Outer(1, Sum);
end.
