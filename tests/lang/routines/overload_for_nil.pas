{$mode objfpc}
procedure Show(Value: TObject); overload; begin WriteLn('object') end;
procedure Show(Value: Pointer); overload; begin WriteLn('pointer') end;
begin
  Show(nil);
end.
