// Constraints let a body construct its argument and call its methods.
{$mode delphi}
type
  TAnimal = class function Sound: string; virtual; end;
  TDog = class(TAnimal) function Sound: string; override; end;
  IGetter<T> = interface function Get: T; end;
  TFactory<T: TAnimal, constructor> = class(TInterfacedObject, IGetter<string>)
    function Get: string;
  end;
  TTools = class
    class procedure Swap<T>(var A, B: T);
    class function NameOf<T: class>: string;
  end;

function TAnimal.Sound: string; begin Result := '...'; end;
function TDog.Sound: string; begin Result := 'woof'; end;

function TFactory<T>.Get: string;
var Animal: T;
begin
  Animal := T.Create; Result := Animal.Sound; Animal.Free;
end;

class procedure TTools.Swap<T>(var A, B: T);
var Kept: T;
begin
  Kept := A; A := B; B := Kept;
end;

class function TTools.NameOf<T>: string; begin Result := T.ClassName; end;

type IText = IGetter<string>;
var A, B: IText;
begin
  A := TFactory<TAnimal>.Create; B := TFactory<TDog>.Create;
  TTools.Swap<IText>(A, B);
  WriteLn(A.Get, B.Get, ' ', TTools.NameOf<TDog>);
end.
