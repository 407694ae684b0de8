// A constant of type Int64 makes a sum or a product with a QWord signed, but not a quotient or a comparison.
var
  Large: QWord;
begin
  Large := QWord(-77000000000);
  WriteLn(Large + 5000000001, ' ', Large - SizeOf(Large), ' ', Large * Int64(3), ' ', Large xor 5000000001);
  WriteLn(Large + 1, ' ', Large div 5000000001, ' ', Large and High(Int64), ' ', Large > 5000000001);
  {$R+}{$Q+}
  Inc(Large);
  Dec(Large, 2);
  WriteLn(Large, ' ', Succ(Large));
end.
