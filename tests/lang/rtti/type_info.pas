// TypeInfo gives each type's kind, name and bounds; only a distinct alias has its own.
{$mode objfpc}{$H+}
uses TypInfo;
type
  TDay = (Mon, Tue, Wed); TDays = set of TDay; TDigit = 0..9; TSame = Word; TOwn = type Word;
  TPair = record A, B: string; end; TList = array of TPair; TEvent = procedure of object;
var Info: PTypeInfo; Infos: array of PTypeInfo;
begin
  Infos := [TypeInfo(TDay), TypeInfo(TDays), TypeInfo(TSame), TypeInfo(TOwn), TypeInfo(TPair), TypeInfo(TList),
    TypeInfo(TEvent), TypeInfo(string), TypeInfo(Boolean), TypeInfo(Double), TypeInfo(QWord), TypeInfo(TObject)];
  for Info in Infos do WriteLn(Info^.Name, ' ', Info^.Kind);
  with GetTypeData(TypeInfo(TDigit))^ do WriteLn(MinValue, MaxValue, ' ', OrdType);
  WriteLn(GetEnumName(TypeInfo(TDay), 1), GetEnumValue(TypeInfo(TDay), 'wed'), GetTypeData(TypeInfo(TDays))^.CompType^.Name);
end.
