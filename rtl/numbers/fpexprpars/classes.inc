// The identifiers, and the components that hold them.

procedure TFPExprIdentifierDef.SetName(const AName: ShortString);
begin
  if not SameText(AName, FName) and (Collection is TFPExprIdentifierDefs) and
    (TFPExprIdentifierDefs(Collection).IndexOfIdentifier(AName) >= 0) then
    raise EExprParser.CreateFmt('An identifier with name "%s" already exists.', [AName]);
  FName := AName;
  Changed(False);
end;

procedure TFPExprIdentifierDef.SetResultType(AType: TResultType);
begin
  FValue := Default(TFPExpressionResult);
  FValue.ResultType := AType;
  Changed(False);
end;

function TFPExprIdentifierDef.Fetch(const Args: TExprParameterArray): TFPExpressionResult;
begin
  Result := FValue;
  if Assigned(FFunctionCallBack) then
    FFunctionCallBack(Result, Args)
  else if Assigned(FFunctionEvent) then
    FFunctionEvent(Result, Args)
  else if Assigned(FVariableCallBack) then
    FVariableCallBack(Result, FName)
  else if Assigned(FVariableEvent) then
    FVariableEvent(Result, FName);
  Result.ResultType := FValue.ResultType;
end;

function TFPExprIdentifierDef.Current(AType: TResultType): TFPExpressionResult;
begin
  if FKind <> itVariable then
    raise EExprParser.CreateFmt('Identifier %s is not a variable', [FName]);
  Result := Typed(Fetch(nil), AType);
end;

function TFPExprIdentifierDef.Slot(AType: TResultType): PFPExpressionResult;
begin
  if AType <> FValue.ResultType then
    raise EExprParser.Create('Invalid result type: ' + ResultTypeName(AType));
  Result := @FValue;
end;

function TFPExprIdentifierDef.GetAsBoolean: Boolean;
begin
  Result := Current(rtBoolean).ResBoolean;
end;

function TFPExprIdentifierDef.GetAsInteger: Int64;
begin
  Result := Current(rtInteger).ResInteger;
end;

function TFPExprIdentifierDef.GetAsFloat: TExprFloat;
begin
  Result := Current(rtFloat).ResFloat;
end;

function TFPExprIdentifierDef.GetAsCurrency: Currency;
begin
  Result := Current(rtCurrency).ResCurrency;
end;

function TFPExprIdentifierDef.GetAsDateTime: TDateTime;
begin
  Result := Current(rtDateTime).ResDateTime;
end;

function TFPExprIdentifierDef.GetAsString: string;
begin
  Result := Current(rtString).ResString;
end;

procedure TFPExprIdentifierDef.SetAsBoolean(AValue: Boolean);
begin
  Slot(rtBoolean)^.ResBoolean := AValue;
end;

procedure TFPExprIdentifierDef.SetAsInteger(AValue: Int64);
begin
  Slot(rtInteger)^.ResInteger := AValue;
end;

procedure TFPExprIdentifierDef.SetAsFloat(AValue: TExprFloat);
begin
  Slot(rtFloat)^.ResFloat := AValue;
end;

procedure TFPExprIdentifierDef.SetAsCurrency(AValue: Currency);
begin
  Slot(rtCurrency)^.ResCurrency := AValue;
end;

procedure TFPExprIdentifierDef.SetAsDateTime(AValue: TDateTime);
begin
  Slot(rtDateTime)^.ResDateTime := AValue;
end;

procedure TFPExprIdentifierDef.SetAsString(const AValue: string);
begin
  Slot(rtString)^.ResString := AValue;
end;

function TFPExprIdentifierDef.GetValue: string;
begin
  with Fetch(nil) do
    case ResultType of
      rtBoolean: Result := BoolToStr(ResBoolean, True);
      rtInteger: Result := IntToStr(ResInteger);
      rtFloat: Result := FloatToStr(ResFloat, PointSettings);
      rtCurrency: Result := CurrToStr(ResCurrency, PointSettings);
      rtDateTime: Result := DateTimeToStr(ResDateTime);
    else
      Result := ResString;
    end;
end;

procedure TFPExprIdentifierDef.SetValue(const AValue: string);
begin
  if AValue = '' then
    SetResultType(ResultType)
  else
    case ResultType of
      rtBoolean: AsBoolean := SameText(AValue, 'True');
      rtInteger: AsInteger := StrToInt64(AValue);
      rtFloat: AsFloat := StrToFloat(AValue, PointSettings);
      rtCurrency: AsCurrency := StrToCurr(AValue, PointSettings);
      rtDateTime: AsDateTime := StrToDateTime(AValue);
    else
      AsString := AValue;
    end;
end;

function TFPExprIdentifierDef.ArgumentCount: Integer;
begin
  Result := Length(FParameterTypes);
  if FParameterTypes.EndsWith('+') then
    Result := 1 - Result;
end;

function TFPExprIdentifierDefs.GetIdentifier(Index: Integer): TFPExprIdentifierDef;
begin
  Result := TFPExprIdentifierDef(Items[Index]);
end;

function TFPExprIdentifierDefs.Declare(const AName: ShortString; AType: TResultType; Kind: TIdentifierType;
  const Parameters: string): TFPExprIdentifierDef;
begin
  Result := TFPExprIdentifierDef(Add);
  try
    Result.Name := AName;
  except
    Result.Free;
    raise;
  end;
  Result.ResultType := AType;
  Result.FKind := Kind;
  Result.FParameterTypes := Parameters;
end;

procedure TFPExprIdentifierDefs.Update(Item: TCollectionItem);
begin
  FChanged := True;
end;

function TFPExprIdentifierDefs.IndexOfIdentifier(const AName: ShortString): Integer;
begin
  Result := Count - 1;
  while (Result >= 0) and not SameText(Identifiers[Result].Name, AName) do
    Dec(Result);
end;

function TFPExprIdentifierDefs.FindIdentifier(const AName: ShortString): TFPExprIdentifierDef;
begin
  if IndexOfIdentifier(AName) < 0 then
    Result := nil
  else
    Result := Identifiers[IndexOfIdentifier(AName)];
end;

function TFPExprIdentifierDefs.IdentifierByName(const AName: ShortString): TFPExprIdentifierDef;
begin
  Result := FindIdentifier(AName);
  if Result = nil then
    raise EExprParser.CreateFmt(UnknownName, [AName]);
end;

function TFPExprIdentifierDefs.AddVariable(const AName: ShortString; AResultType: TResultType;
  const AValue: string): TFPExprIdentifierDef;
begin
  Result := Declare(AName, AResultType, itVariable, '');
  Result.Value := AValue;
end;

function TFPExprIdentifierDefs.AddVariable(const AName: ShortString; AResultType: TResultType;
  ACallback: TFPExprVariableCallBack): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, AResultType, '');
  Result.FVariableCallBack := ACallback;
end;

function TFPExprIdentifierDefs.AddVariable(const AName: ShortString; AResultType: TResultType;
  ACallback: TFPExprVariableEvent): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, AResultType, '');
  Result.FVariableEvent := ACallback;
end;

function TFPExprIdentifierDefs.AddBooleanVariable(const AName: ShortString; AValue: Boolean): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, rtBoolean, '');
  Result.AsBoolean := AValue;
end;

function TFPExprIdentifierDefs.AddIntegerVariable(const AName: ShortString; AValue: Integer): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, rtInteger, '');
  Result.AsInteger := AValue;
end;

function TFPExprIdentifierDefs.AddFloatVariable(const AName: ShortString; AValue: TExprFloat): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, rtFloat, '');
  Result.AsFloat := AValue;
end;

function TFPExprIdentifierDefs.AddCurrencyVariable(const AName: ShortString; AValue: Currency): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, rtCurrency, '');
  Result.AsCurrency := AValue;
end;

function TFPExprIdentifierDefs.AddDateTimeVariable(const AName: ShortString; AValue: TDateTime): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, rtDateTime, '');
  Result.AsDateTime := AValue;
end;

function TFPExprIdentifierDefs.AddStringVariable(const AName: ShortString;
  const AValue: string): TFPExprIdentifierDef;
begin
  Result := AddVariable(AName, rtString, AValue);
end;

function TFPExprIdentifierDefs.AddFunction(const AName: ShortString; const AResultType: Char;
  const AParamTypes: string; ACallBack: TFPExprFunctionCallBack): TFPExprIdentifierDef;
begin
  Result := Declare(AName, CharToResultType(AResultType), itFunctionCallBack, AParamTypes);
  Result.FFunctionCallBack := ACallBack;
end;

function TFPExprIdentifierDefs.AddFunction(const AName: ShortString; const AResultType: Char;
  const AParamTypes: string; ACallBack: TFPExprFunctionEvent): TFPExprIdentifierDef;
begin
  Result := Declare(AName, CharToResultType(AResultType), itFunctionHandler, AParamTypes);
  Result.FFunctionEvent := ACallBack;
end;

procedure TFPExpressionParser.Parse;
begin
  FreeAndNil(FTree);
  FIdentifiers.FChanged := False;
  if FExpression <> '' then
    FTree := TTree.Create(FExpression, FIdentifiers, FBuiltIns);
end;

function TFPExpressionParser.CurrentTree: TObject;
begin
  if FIdentifiers.FChanged then
    Parse;
  if FTree = nil then
    raise EExprParser.Create('Cannot evaluate: empty expression');
  Result := FTree;
end;

procedure TFPExpressionParser.SetBuiltIns(AValue: TBuiltInCategories);
begin
  FBuiltIns := AValue;
  FIdentifiers.FChanged := True;
end;

function TFPExpressionParser.GetAsBoolean: Boolean;
begin
  Result := Typed(Evaluate, rtBoolean).ResBoolean;
end;

function TFPExpressionParser.GetAsInteger: Int64;
begin
  Result := Typed(Evaluate, rtInteger).ResInteger;
end;

function TFPExpressionParser.GetAsFloat: TExprFloat;
begin
  Result := Typed(Evaluate, rtFloat).ResFloat;
end;

function TFPExpressionParser.GetAsCurrency: Currency;
begin
  Result := Typed(Evaluate, rtCurrency).ResCurrency;
end;

function TFPExpressionParser.GetAsDateTime: TDateTime;
begin
  Result := Typed(Evaluate, rtDateTime).ResDateTime;
end;

function TFPExpressionParser.GetAsString: string;
begin
  Result := Typed(Evaluate, rtString).ResString;
end;

procedure TFPExpressionParser.SetExpression(const AValue: string);
begin
  FExpression := AValue;
  Parse;
end;

constructor TFPExpressionParser.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FIdentifiers := TFPExprIdentifierDefs.Create(TFPExprIdentifierDef);
end;

destructor TFPExpressionParser.Destroy;
begin
  FTree.Free;
  FIdentifiers.Free;
  inherited Destroy;
end;

function TFPExpressionParser.IdentifierByName(const AName: ShortString): TFPExprIdentifierDef;
begin
  Result := FIdentifiers.FindIdentifier(AName);
end;

procedure TFPExpressionParser.Clear;
begin
  SetExpression('');
end;

function TFPExpressionParser.Evaluate: TFPExpressionResult;
begin
  Result := TTree(CurrentTree).Root.Evaluate;
end;

procedure TFPExpressionParser.EvaluateExpression(out Value: TFPExpressionResult);
begin
  Value := Evaluate;
end;

function TFPExpressionParser.ResultType: TResultType;
begin
  Result := TTree(CurrentTree).Root.Value.ResultType;
end;

function ResultTypeName(AResult: TResultType): string;
begin
  WriteStr(Result, AResult);
end;

function CharToResultType(C: Char): TResultType;
begin
  if Pos(UpCase(C), 'BIFDSC') = 0 then
    raise EExprParser.CreateFmt('"%s" is not a valid return type indicator', [C]);
  Result := TResultType(Pos(UpCase(C), 'BIFDSC') - 1);
end;

function ArgToFloat(Arg: TFPExpressionResult): TExprFloat;
begin
  case Arg.ResultType of
    rtInteger: Result := Arg.ResInteger;
    rtCurrency: Result := Arg.ResCurrency;
  else
    Result := Arg.ResFloat;
  end;
end;
