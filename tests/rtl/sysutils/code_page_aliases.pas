uses SysUtils;
begin
  WriteLn(CodePageNameToCodePage('UTF-16BE'), ' ', CodePageNameToCodePage('latin1'));
end.
