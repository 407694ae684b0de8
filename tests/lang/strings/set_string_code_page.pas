type
  TCyrillic = type AnsiString(1251);
var
  S: TCyrillic;
  U: UTF8String;
begin
  SetString(S, 'ab', 2);
  SetString(U, 'ab', 2);
  WriteLn(StringCodePage(S), ' ', StringCodePage(U));
end.
