// Decimals in variants.

type
  TFMTBcdFactory = class(TCustomVariantType)
    procedure Clear(var V: TVarData); override;
    procedure Copy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean); override;
    procedure Cast(var Dest: TVarData; const Source: TVarData); override;
    procedure CastTo(var Dest: TVarData; const Source: TVarData; const AVarType: TVarType); override;
    procedure BinaryOp(var Left: TVarData; const Right: TVarData; const Operation: TVarOp); override;
    procedure Compare(const Left, Right: TVarData; var Relationship: TVarCompareResult); override;
  end;

var
  Factory: TFMTBcdFactory;

function VarFmtBCD: TVarType;
begin
  if Factory = nil then
    Factory := TFMTBcdFactory.Create;
  Result := Factory.VarType;
end;

function VarIsFmtBCD(const Value: Variant): Boolean;
begin
  Result := FindVarData(Value)^.VType = VarFmtBCD;
end;

procedure VarFmtBCDCreate(var Dest: Variant; const BCD: TBCD);
var
  Held: PBCD;
begin
  New(Held);
  Held^ := BCD;
  VarClear(Dest);
  TVarData(Dest).VType := VarFmtBCD;
  TVarData(Dest).VPointer := Held;
end;

function VarFmtBCDCreate: Variant;
begin
  VarFmtBCDCreate(Result, NullBCD);
end;

function VarFmtBCDCreate(const BCD: TBCD): Variant;
begin
  VarFmtBCDCreate(Result, BCD);
end;

function VarFmtBCDCreate(const Value: FmtBCDStringType; Precision, Scale: Word): Variant;
begin
  VarFmtBCDCreate(Result, StrToBCD(Value));
end;

function VarFmtBCDCreate(const Value: Extended; Precision: Word; Scale: Word): Variant;
begin
  VarFmtBCDCreate(Result, DoubleToBCD(Value));
end;

function VarToBCD(const Value: Variant): TBCD;
begin
  if VarIsFmtBCD(Value) then
    Result := PBCD(FindVarData(Value)^.VPointer)^
  else if VarIsBool(Value) or VarIsEmpty(Value) then
    Result := IntegerToBCD(Int64(Value))
  else if VarIsType(Value, varDate) then
    Result := DoubleToBCD(Double(Value))
  else if VarIsNumeric(Value) or VarIsStr(Value) then
    Result := StrToBCD(VarToStr(Value))
  else
    raise EBCDNotImplementedException.Create('not implemented');
end;

procedure TFMTBcdFactory.Clear(var V: TVarData);
begin
  Dispose(PBCD(V.VPointer));
  V.VType := varEmpty;
end;

procedure TFMTBcdFactory.Copy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean);
begin
  Cast(Dest, Source);
end;

procedure TFMTBcdFactory.Cast(var Dest: TVarData; const Source: TVarData);
begin
  VarFmtBCDCreate(Variant(Dest), VarToBCD(Variant(Source)));
end;

procedure TFMTBcdFactory.CastTo(var Dest: TVarData; const Source: TVarData; const AVarType: TVarType);
var
  BCD: TBCD;
  Plain: Variant;
begin
  BCD := VarToBCD(Variant(Source));
  case AVarType of
    varString, varOleStr, varUString, varCurrency: Plain := BCDToStr(BCD);
    varInt64, varQWord: Plain := BCDToInteger(BCD);
  else
    Plain := BCDToDouble(BCD);
  end;
  VarCast(Variant(Dest), Plain, AVarType);
end;

procedure TFMTBcdFactory.BinaryOp(var Left: TVarData; const Right: TVarData; const Operation: TVarOp);
var
  A, B: TBCD;
begin
  A := VarToBCD(Variant(Left));
  B := VarToBCD(Variant(Right));
  case Operation of
    opAdd: A := A + B;
    opSubtract: A := A - B;
    opMultiply: A := A * B;
    opDivide: A := A / B;
  else
    RaiseInvalidOp;
  end;
  VarFmtBCDCreate(Variant(Left), A);
end;

procedure TFMTBcdFactory.Compare(const Left, Right: TVarData; var Relationship: TVarCompareResult);
begin
  Relationship := TVarCompareResult(Ord(crEqual) + BCDCompare(VarToBCD(Variant(Left)), VarToBCD(Variant(Right))));
end;
