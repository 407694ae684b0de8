// Translating and naming events.
{$mode objfpc}{$H+}
uses Keyboard;
const
  Events: array[1..8] of TKeyEvent = ($03000061, $0300011B, $03004800, $03045E00, $03081E00, $03008500, $03047300,
    $03035300);
var
  K: TKeyEvent;
begin
  for K in Events do
    WriteLn(HexStr(TranslateKeyEvent(K), 8), ' ', Ord(GetKeyEventChar(K)), IsFunctionKey(TranslateKeyEvent(K)), ' ',
      ShiftStateToString(K, True), '|', Copy(KeyEventToString(TranslateKeyEvent(K)), 1, 30) <> #27,
      FunctionKeyName(kbdPgDn), FunctionKeyName(kbdF11));
  WriteLn(KeyEventToString($0204FF21), '|', KeyEventToString($03081E00), '|', KeyEventToString($61));
  PutKeyEvent($61);
  WriteLn(PollKeyEvent, GetKeyEvent);
end.
