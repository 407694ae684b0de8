// Copying, joining, comparing and searching text that ends with a #0.
uses Strings;
var
  Buffer: array[0..31] of Char;
  P: PChar;
begin
  P := Buffer;
  StrLCat(StrCat(StrPCopy(P, 'Hello'), ', '), 'wide world', 11);
  WriteLn(P, '|', StrLen(P), '|', StrScan(P, 'l'), '|', StrRScan(P, 'l'), '|', StrPos(P, 'wi'), '|', StrIPos(P, 'LO'));
  WriteLn(StrPos(P, 'x') = nil, ' ', StrComp('ab', 'abc') < 0, ' ', StrIComp('AB', 'ab'), ' ', StrLComp('abx', 'aby', 2));
  WriteLn(StrECopy(P, 'abc') - P, ' ', StrUpper(StrLCopy(P, 'defgh', 3)), ' ', StrNew('') = nil);
  P := StrNew(P);
  WriteLn(StrPas(StrLower(P)));
  StrDispose(P);
end.
