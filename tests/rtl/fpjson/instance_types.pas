{$mode objfpc}{$H+}
uses SysUtils, fpjson;
type
  TMine = class(TJSONString)
    procedure Visit(Item: TJSONData; Data: TObject; var More: Boolean);
  end;

procedure TMine.Visit(Item: TJSONData; Data: TObject; var More: Boolean);
begin
  Write(Item.AsString);
  if Item.AsInteger = 1 then TJSONArray(Data).Add(3);
  More := Item.AsInteger < 3;
end;

procedure Choose(AClass: TJSONDataClass);
begin
  try
    Write(SetJSONInstanceType(jitString, AClass).ClassName);
  except
    on E: Exception do Write(E.ClassName, ' ', E.Message);
  end;
  WriteLn(' ', CreateJSON('x').ClassName);
end;

var
  List: TJSONArray;
begin
  Choose(TMine);
  Choose(nil);
  Choose(TJSONNull);
  Choose(TJSONString);
  List := TJSONArray.Create([1, 2]);
  List.Iterate(@TMine(nil).Visit, List);
  List.Iterate(@TMine(nil).Visit, List);
  WriteLn;
end.
