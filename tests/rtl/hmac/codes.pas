// Short and long keys.
{$mode objfpc}{$H+}
uses HMAC;
begin
  WriteLn(HMACMD5('key', 'message'), ' ', HMACSHA1('key', ''));
  WriteLn(HMACSHA1(StringOfChar('k', 80), 'message'));
end.
