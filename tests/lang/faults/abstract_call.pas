{ %RESULT=211 }
// Without SysUtils, calling an abstract method is error 211.
{$mode objfpc}
type TBase = class procedure Run; virtual; abstract; end;
begin
  WriteLn('before');
  TBase.Create.Run;
end.
