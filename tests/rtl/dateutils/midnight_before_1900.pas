{ A step that ends on midnight, among the dates that are negative numbers. }
uses SysUtils, DateUtils;
begin
  WriteLn(FormatDateTime('yyyy-mm-dd hh:nn:ss', IncSecond(EncodeDateTime(1899, 12, 28, 23, 59, 59, 0))));
end.
