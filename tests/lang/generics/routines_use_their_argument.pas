// Operators, overloads and type queries in a body are settled for each specialisation.
{$mode objfpc}{$H+}
procedure Say(N: Int64); begin Write('number ', N); end;
procedure Say(D: Double); begin Write('real ', D:0:1); end;
procedure Say(const S: string); begin Write('text ', S); end;

generic procedure SayTotal<T>(const Items: array of T);
var Total, Item: T;
begin
  Total := Default(T);
  for Item in Items do Total := Total + Item;
  Say(Total);
  WriteLn(' ', SizeOf(T), ' ', GetTypeKind(T), ' ', IsManagedType(T), ' ', TypeInfo(T) = TypeInfo(Byte));
end;

begin
  specialize SayTotal<Byte>([200, 100]);
  specialize SayTotal<Double>([1, 0.5]);
  specialize SayTotal<string>(['ab', 'c']);
end.
