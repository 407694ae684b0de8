// Shows the insides of a variant, for debugging.

procedure DumpVariant(const VSrc: TVarData);
begin
  DumpVariant(Output, VSrc);
end;

procedure DumpVariant(var F: Text; const VSrc: TVarData);
const
  Names: array[varEmpty..varQWord] of PChar = ('empty', 'null', 'smallint', 'integer', 'single', 'double',
    'currency', 'date', 'olestr', 'dispatch', 'error', 'boolean', 'variant', 'unknown', 'decimal', 'undefined',
    'shortint', 'byte', 'word', 'longword', 'int64', 'qword');
var
  I: Integer;
begin
  WriteLn(F, '--->  at $', HexStr(@VSrc), ' <----------------');
  if VSrc.VType <= High(Names) then
    WriteLn(F, 'Variant has type : ', Names[VSrc.VType])
  else if VSrc.VType = varString then
    WriteLn(F, 'Variant has type : string')
  else
    WriteLn(F, 'Variant has unknown type : ', VSrc.VType);
  Write(F, 'Bytes :');
  for I := 2 to 15 do
    Write(F, HexStr(PByte(@VSrc)[I], 2), ' ');
  WriteLn(F);
  case VSrc.VType of
    varSingle: WriteLn(F, 'Value is: [', VSrc.VSingle, ']');
    varDouble, varDate: WriteLn(F, 'Value is: [', VSrc.VDouble, ']');
    varCurrency: WriteLn(F, 'Value is: [', VSrc.VCurrency, ']');
    varBoolean: WriteLn(F, 'Value is: [', VSrc.VBoolean, ']');
    varSmallInt, varInteger, varOleStr, varShortInt..varQWord, varString, varUString: WriteLn(F, 'Value is: [',
      VariantToAnsiString(VSrc), ']');
  end;
  WriteLn(F, '---<  at $', HexStr(@VSrc), ' >----------------');
  WriteLn(F);
end;
