// Implements what resourcesh.inc declares.

function Hash(S: AnsiString): LongWord;
var
  Top: LongWord;
  I: SizeInt;
begin
  Result := 0;
  for I := 1 to Length(S) do
  begin
    Result := LongWord(Result shl 4 + Ord(S[I]));
    Top := Result and $F0000000;
    Result := Result xor (Top shr 24) xor Top;
  end;
  if Result = 0 then
    Result := High(LongWord);
end;

procedure ResetResourceTables;
var
  Row: kp_PResourceString;
begin
  Row := kp_ResourceStrings;
  while Row^.Current <> nil do
  begin
    Row^.Current^ := Row^.Default;
    Inc(Row);
  end;
end;

procedure FinalizeResourceTables;
var
  Row: kp_PResourceString;
begin
  Row := kp_ResourceStrings;
  while Row^.Current <> nil do
  begin
    Row^.Current^ := '';
    Inc(Row);
  end;
end;

// An empty UnitName stands for all units.
procedure Translate(const UnitName: AnsiString; SetFunction: TResourceIterator; Arg: Pointer);
var
  Row: kp_PResourceString;
  Translation: AnsiString;
begin
  Row := kp_ResourceStrings;
  while Row^.Current <> nil do
  begin
    if (UnitName = '') or (Row^.UnitName = UnitName) then
    begin
      Translation := '';
      Translation := SetFunction(Row^.Name, Row^.Default, LongInt(Hash(Row^.Default)), Arg);
      if Translation <> '' then
        Row^.Current^ := Translation;
    end;
    Inc(Row);
  end;
end;

procedure SetResourceStrings(SetFunction: TResourceIterator; Arg: Pointer);
begin
  Translate('', SetFunction, Arg);
end;

procedure SetUnitResourceStrings(const UnitName: ShortString; SetFunction: TResourceIterator; Arg: Pointer);
begin
  if UnitName <> '' then
    Translate(UpCase(UnitName), SetFunction, Arg);
end;

function LoadResString(P: PResStringRec): AnsiString;
begin
  Result := P^;
end;
