{ %RESULT=201 }
{$R+}
var
  Large: QWord;
  Step: Int64;
begin
  Large := 5;
  Step := -1;
  WriteLn(Large + Step);
  Large := High(QWord);
  WriteLn(Large + Step);
end.
