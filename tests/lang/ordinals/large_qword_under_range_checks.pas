// With range checks, an operand is checked wherever it has to change between QWord and a signed type.
{$mode objfpc}{$H+}{$R+}
uses SysUtils;

var
  Large: QWord = High(QWord);
  One: Int64 = 1;
  Negative: LongInt = -1;
  Row: array[-2..2] of Byte = (1, 2, 3, 4, 5);
  Middle: PByte;
  Step: Integer;
begin
  for Step := 1 to 12 do
    try
      Middle := @Row[0];
      case Step of
        1: WriteLn(Large or One);
        2: WriteLn(Large xor Negative);
        3: WriteLn(Large and Negative);
        4: WriteLn(One shl Large);
        5: WriteLn(Large = One);
        6: WriteLn(Large < Negative);
        7: WriteLn(-Large);
        8: WriteLn(Row[Large]);
        9: WriteLn(Middle[Large]);
        10: WriteLn(Copy('text', Large, 1));
        11: WriteLn((Middle + Large)^);
        12: begin
          Inc(Middle, Large);
          WriteLn(Middle^);
        end;
      end;
    except
      on ERangeError do
        WriteLn(Step, ' is out of range');
    end;
end.
