// Values with and without their literal characters, on both sides, and their validity.
{$mode objfpc}{$H+}
uses MaskUtils;

procedure Show(const Mask, Value: string);
var
  Checker: TMaskUtils;
  Valid: string;
begin
  Checker := TMaskUtils.Create;
  Checker.Mask := Mask;
  Checker.Value := Value;
  Write('[', FormatMaskText(Mask, Value), '] [', FormatMaskInput(Mask), '] ', Checker.TryValidateInput(Valid));
  WriteLn(' [', Valid, ']');
  Checker.Free;
end;

begin
  Show('(000) 000-0000;0;_', '5551234567');
  Show('(000) 000-0000;0;_', '555');
  Show('!(999) 000-0000;0;_', '1234567');
  Show('(000) 000-0000;1;_', '(555) 123-4567');
  Show('(000) 000-0000', '5551234567');
  Show('00-00;1;_', '1-2');
  Show('!00-00;1;_', '1-2');
  Show('00-00;1;_', '123-456');
  Show('!00-00;1;_', '123-456');
  Show('>LL<ll<>aa\Ac;0;#', 'abCDeFx');
  Show('00:00/#9;0;_', '1a34+');
  Show('00;0;_', '12345');
  Show('!00;0;_', '12345');
  Show('', 'abc');
  Show('0_0;0;*', '12');
  Show('00-00-00', '12-34');
  Show('00-00-00', '1234-5');
  Show('!00-00-00', '12-34');
  Show('99;0', '1');
  Show('99;1;', '1');
  Show('00;00;0;_', '1234');
  Show('-00-', '-1-');
  Show('-00-', '1');
  Show('CC;0;_', 'a ');
  Show('99-99;1;_', '1_-_2');
  Show('[ab]00;0;_', 'a12');
  Show('00--00', '1-2');
  Show('00-/00', '1-/2');
  WriteLn(MaskDoFormatText('00-00;1;_', '123-456', '*'));
end.
