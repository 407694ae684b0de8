// Switches take effect from where they stand.
{$packenum 1} type TOne = (A1, B1); TGrown = (A3, B3 = 300);
{$packenum 2} TTwo = (A2, B2);
{$H+} TLong = string;
{$H-} TShort = string;
{$scopedenums on} TScoped = (A1, B1);

function Say(B: Boolean): Boolean;
begin
  Write(Ord(B)); Say := B;
end;

var Old: Integer = 1 deprecated 'kept for the test';
begin
  WriteLn(SizeOf(TOne), SizeOf(TGrown), SizeOf(TTwo), ' ', SizeOf(TLong), ' ', SizeOf(TShort), ' ', TScoped.B1, Old);
  WriteLn(Say(False) and Say(False), Say(True) or Say(True));
  {$B+}
  WriteLn(Say(False) and Say(False), Say(True) or Say(True));
end.
