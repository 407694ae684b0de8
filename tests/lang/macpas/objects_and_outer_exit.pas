{$mode macpas}
program Mac;
type
  Animal = object
    function Legs: Integer;
  end;
  Bird = object(Animal)
    function Legs: Integer; override;
  end;
function Animal.Legs: Integer; begin Legs := 4 end;
function Bird.Legs: Integer; begin Legs := 2 end;
procedure Outer;
  procedure Inner;
  begin
    Exit(Outer)
  end;
begin
  Inner;
  WriteLn('not reached')
end;
var
  Pet: Animal;
  Hen: Bird;
begin
  New(Hen);
  Pet := Hen;
  WriteLn(Pet.Legs);
  Dispose(Pet);
  Outer
end.
