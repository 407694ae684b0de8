// Values of many types, and properties by name.
{$mode objfpc}{$H+}
uses SysUtils, Classes, TypInfo, Rtti;
type
  TShade = (Light, Dark);
  TNames = array of string;
  TPair = record
    Key: string;
    Count: Integer;
  end;
  TThing = class(TComponent)
  private
    FShade: TShade;
    FWeight: Single;
    FTitle: string;
  published
    property Shade: TShade read FShade write FShade;
    property Weight: Single read FWeight write FWeight;
    property Title: string read FTitle;
  end;
procedure Show(const Values: array of TValue);
var
  V: TValue;
begin
  for V in Values do
    WriteLn(V.Kind, ' ', V.DataSize, V.IsOrdinal, V.IsEmpty, V.IsObject, ' ', V.ToString);
end;

var
  V: TValue;
  Pair, Copied: TPair;
  Names: TNames;
  Thing: TThing;
  Context: TRttiContext;
  Item: TRttiProperty;
  S: string;
  Small: ShortInt;
begin
  S := 'text';
  Small := -3;
  Show([S, 100000, True, Int64(1) shl 40]);
  WriteLn(TValue.Empty.IsEmpty);
  TValue.Make(@Small, TypeInfo(Small), V);
  WriteLn(V.AsInteger);
  V := TValue.FromOrdinal(TypeInfo(TShade), 1);
  Show([V]);
  try
    WriteLn(V.AsString);
  except
    on E: EInvalidCast do
      WriteLn(E.Message);
  end;
  Pair.Key := 'key';
  Pair.Count := 2;
  V := TValue.specialize From<TPair>(Pair);
  V.ExtractRawData(@Copied);
  WriteLn(Copied.Key, Copied.Count);
  Names := ['a', 'b'];
  TValue.Make(@Names, TypeInfo(TNames), V);
  V.SetArrayElement(0, S);
  WriteLn(V.GetArrayLength, V.GetArrayElement(1).AsString, Names[0]);
  Thing := TThing.Create(nil);
  Context := TRttiContext.Create;
  with Context.GetType(TThing) do
  begin
    GetProperty('name').SetValue(Thing, S);
    GetProperty('Shade').SetValue(Thing, 1);
    GetProperty('Weight').SetValue(Thing, 1.5);
    WriteLn(Name, BaseType.Name, GetProperty('Weight').GetValue(Thing).AsExtended:0:1);
    for Item in GetProperties do
      WriteLn(Item.Name, ' ', Item.PropertyType.Name, Item.IsWritable, ' ', Item.GetValue(Thing).ToString);
  end;
  Context.Free;
  Thing.Free;
end.
