// Equal specialisations are one type, and a body's names bind where it was written.
{$mode objfpc}{$H+}
uses containers;

function Origin: string; begin Result := 'program'; end;

var Numbers: specialize TStack<Integer>; Same: TIntegerStack; Words: specialize TStack<string>;
begin
  Same := TIntegerStack.Create; Numbers := Same;
  Words := specialize TStack<string>.Create;
  Numbers.Push(1); Numbers.Push(2); Words.Push('w');
  WriteLn(Same.Pop, Same.Pop, Same.Pop, ' ', Words.Pop, Words.Pop, ' ', Same.Pushes, Words.Pushes);
  WriteLn(specialize Tagged<Boolean>(True), ' ', Origin, ' ', Same.ClassName);
  Same.Free; Words.Free;
end.
