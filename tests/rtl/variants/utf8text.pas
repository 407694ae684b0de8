// A variant holds a UTF8String as UTF-16.
program utf8text;
{$mode objfpc}{$H+}
uses Variants;

var
  V: Variant;
  Text: UTF8String;
begin
  Text := UTF8Encode(UnicodeString(#$20AC));
  V := Text;
  Text := V;
  WriteLn(VarType(V), ' ', Length(UnicodeString(V)), ' ', Length(Text), ' ', StringCodePage(Text));
end.
