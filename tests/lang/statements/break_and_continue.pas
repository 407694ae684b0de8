// Continue goes to the loop's test, and Break leaves only the innermost loop.
var I, J: Integer;
begin
  I := 0;
  repeat
    I += 1;
    if Odd(I) then Continue;
    J := 0;
    while True do
    begin
      Inc(J);
      case J of
        2: Continue;
        4: Break;
      end;
      Write(I, J, ' ');
    end;
  until I >= 5;
  I *= 3; I -= 1;
  if I > 0 then if I > 99 then WriteLn('big') else WriteLn(I);
end.
