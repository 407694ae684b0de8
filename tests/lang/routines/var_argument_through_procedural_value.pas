{$mode objfpc}
type TThing = class end;
procedure Make(var Made: TObject); begin Made := TThing.Create end;
var Maker: procedure(var Made: TObject); Thing: TThing;
begin
  Maker := @Make;
  Maker(Thing);
  WriteLn(Thing.ClassName);
end.
