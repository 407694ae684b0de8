{$mode delphi}
type TFlag = (One, Two); TFlags = set of TFlag;
procedure Nothing; begin end;
procedure IsCode(const Thing); begin WriteLn(@Thing = @Nothing) end;
procedure HasTwo(const Thing); begin WriteLn(Two in TFlags(Thing)) end;
procedure Kinds(const Values: array of const); begin WriteLn(Values[0].VType) end;
begin
  IsCode(Nothing);
  HasTwo([Two]);
  Kinds([WideString('wide')]);
end.
