// Stores and loads variants.

procedure TBinaryObjectWriter.WriteVariant(const Value: Variant);
begin
  case TVarData(Value).VType and varTypeMask of
    varEmpty: WriteValue(vaNil);
    varNull: WriteValue(vaNull);
    varShortInt, varSmallInt, varInteger, varInt64, varByte, varWord, varLongWord: WriteInteger(Int64(Value));
    varQWord: WriteUInt64(QWord(Value));
    varBoolean: WriteBoolean(Boolean(Value));
    varCurrency: WriteCurrency(TVarData(Value).VCurrency);
    varSingle: WriteSingle(TVarData(Value).VSingle);
    varDouble: WriteFloat(TVarData(Value).VDouble);
    varDate: WriteDate(TVarData(Value).VDate);
    varOleStr, varString, varUString: WriteWideString(WideString(Value));
  else
    raise EWriteError.CreateFmt(SUnsupportedPropertyVariantType, [TVarData(Value).VType]);
  end;
end;

function TReader.ReadVariant: Variant;
var
  Blank: Variant;
begin
  case NextValue of
    vaNil, vaNull:
      begin
        TVarData(Blank).VType := varEmpty;
        if ReadValue = vaNull then
          TVarData(Blank).VType := varNull;
        Result := Blank;
      end;
    vaInt8, vaInt16, vaInt32: Result := ReadInteger;
    vaInt64: Result := ReadInt64;
    vaQWord: Result := QWord(ReadInt64);
    vaFalse, vaTrue: Result := ReadBoolean;
    vaCurrency: Result := ReadCurrency;
    vaSingle: Result := ReadSingle;
    vaExtended: Result := Double(ReadFloat);
    vaDate: Result := ReadDate;
    vaString, vaLString, vaUTF8String: Result := ReadString;
    vaWString, vaUString: Result := ReadWideString;
  else
    raise EReadError.CreateFmt(SUnsupportedPropertyVariantType, [Ord(NextValue)]);
  end;
end;

procedure TWriter.WriteVariantProperty(Instance, Base: TPersistent; Prop: PPropInfo);
var
  Value, Usual: Variant;
begin
  Value := GetVariantProp(Instance, Prop);
  if TVarData(Value).VType = varEmpty then
  begin
    if Base = nil then
      Exit;
    Usual := GetVariantProp(Base, Prop);
    if TVarData(Usual).VType = varEmpty then
      Exit;
  end;
  BeginProperty(Prop);
  WriteVariant(Value);
  FDriver.EndProperty;
end;
