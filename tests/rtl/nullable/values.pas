// A value that comes and goes.
{$mode objfpc}{$H+}
uses SysUtils, Nullable;
var
  N: specialize TNullable<Integer>;
  I: Integer;
begin
  WriteLn(N.HasValue, N.ValueOrDefault);
  N := 4;
  I := N;
  WriteLn(N.IsNull, I);
  N.Clear;
  try
    WriteLn(N.Value);
  except
    on E: EConvertError do
      WriteLn(E.Message);
  end;
end.
