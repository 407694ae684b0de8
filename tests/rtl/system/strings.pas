// The edges of Copy, Insert, Delete and Pos, and sources that are also the destination.
{$mode objfpc}{$H+}
var
  A, B: string;
  Short: string[5];
  Wide: UnicodeString;
  I: Integer;
begin
  A := 'abcdef';
  WriteLn(Copy(A, 0, 2), '|', Copy(A, 5, MaxInt), '|', Copy(A, 9, 1), '|', Copy(A, 2, -1));
  B := A;
  Delete(B, 0, 2); Delete(B, 5, 99); Insert('<', B, -3); Insert('>', B, 99); Insert(B, B, 3);
  WriteLn(A, ' ', B);
  WriteLn(Pos('', A), Pos('cd', A), Pos('cd', A, 4), Pos('f', A), Pos('a', A, 0), Pos('abcdefg', A));
  B := A + B + A; B := B + B; B := '!' + B;
  WriteLn(Length(B), ' ', StringRefCount(B));
  B := '';
  for I := 1 to 100000 do B := B + Chr(Ord('a') + I mod 26);
  WriteLn(Length(B), ' ', Copy(B, 99995, 9), ' ', Pos('zab', B, 5000));
  Short := 'abc'; Insert('XYZ', Short, 2); Write(Short, ' ');
  Short := 'ab'; Short := 'x' + Short + Short + Short; WriteLn(Short);
  Wide := UTF8Decode('a'#$C3#$A9#$F0#$9F#$98#$80#$FF);
  for I := 1 to Length(Wide) do Write(HexStr(Ord(Wide[I]), 4), ' ');
  WriteLn(Length(UTF8Encode(Wide)), ' ', Length(UnicodeStringToUCS4String(Wide)));
  WriteLn(UpCase('aZ{'), LowerCase('aZ['), StringOfChar('-', 3), OctStr(8, 3), BinStr(5, 4), ' ', A < 'abd', ' ', A > 'abc');
end.
