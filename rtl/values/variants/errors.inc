// The exceptions of variants, and the names in their messages.

function VarTypeAsText(const AType: TVarType): string;
const
  Names: array[varEmpty..varQWord] of PChar = ('Empty', 'Null', 'Smallint', 'Integer', 'Single', 'Double', 'Currency',
    'Date', 'OleStr', 'Dispatch', 'Error', 'Boolean', 'Variant', 'Unknown', 'Decimal', '???', 'ShortInt', 'Byte',
    'Word', 'DWord', 'Int64', 'QWord');
var
  Custom: TCustomVariantType;
begin
  if AType and varByRef <> 0 then
    Result := 'Ref to ' + VarTypeAsText(AType and not varByRef)
  else if AType and varArray <> 0 then
    Result := 'Array of ' + VarTypeAsText(AType and not varArray)
  else if AType <= varQWord then
    Result := Names[AType]
  else if AType = varString then
    Result := 'String'
  else if AType = varAny then
    Result := 'Any'
  else if FindCustomVariantType(AType, Custom) then
    Result := Custom.ClassName
  else
    Result := HexDisplayPrefix + IntToHex(AType, 4);
end;

procedure VarCastError;
begin
  raise EVariantTypeCastError.Create(SInvalidVarCast);
end;

procedure VarCastError(const SourceType, DestType: TVarType);
begin
  raise EVariantTypeCastError.CreateFmt(SVarTypeCouldNotConvert, [VarTypeAsText(SourceType),
    VarTypeAsText(DestType)]);
end;

procedure VarCastErrorOle(const SourceType: TVarType);
begin
  raise EVariantTypeCastError.CreateFmt(SVarTypeCouldNotConvert, [VarTypeAsText(SourceType), '(OleVariant)']);
end;

procedure VarInvalidOp;
begin
  raise EVariantInvalidOpError.Create(SInvalidVarOp);
end;

procedure VarInvalidOp(const Left, Right: TVarType; Op: TVarOp);
begin
  raise EVariantInvalidOpError.CreateFmt(SInvalidBinaryVarOp, [VarTypeAsText(Left), VarOpAsText[Op],
    VarTypeAsText(Right)]);
end;

procedure VarInvalidOp(const Operand: TVarType; Op: TVarOp);
begin
  raise EVariantInvalidOpError.CreateFmt(SInvalidUnaryVarOp, [VarOpAsText[Op], VarTypeAsText(Operand)]);
end;

procedure VarInvalidNullOp;
begin
  raise EVariantInvalidNullOpError.Create(SInvalidVarNullOp);
end;

procedure VarBadTypeError;
begin
  raise EVariantBadVarTypeError.Create(SVarBadType);
end;

procedure VarOverflowError;
begin
  raise EVariantOverflowError.Create(SVarOverflow);
end;

procedure VarOverflowError(const SourceType, DestType: TVarType);
begin
  raise EVariantOverflowError.CreateFmt(SVarTypeConvertOverflow, [VarTypeAsText(SourceType),
    VarTypeAsText(DestType)]);
end;

procedure VarBadIndexError;
begin
  raise EVariantBadIndexError.Create(SVarArrayBounds);
end;

procedure VarArrayLockedError;
begin
  raise EVariantArrayLockedError.Create(SVarArrayLocked);
end;

procedure VarNotImplError;
begin
  raise EVariantNotImplError.Create(SVarNotImplemented);
end;

procedure VarOutOfMemoryError;
begin
  raise EVariantOutOfMemoryError.Create(SOutOfMemory);
end;

procedure VarUnexpectedError;
begin
  raise EVariantUnexpectedError.Create(SVarUnexpected);
end;

procedure VarArrayCreateError;
begin
  raise EVariantArrayCreateError.Create(SVarArrayCreate);
end;

procedure VarInvalidArgError;
begin
  raise EVariantInvalidArgError.Create(SVarInvalid);
end;

procedure VarInvalidArgError(AType: TVarType);
begin
  raise EVariantInvalidArgError.CreateFmt(SVarInvalid1, [VarTypeAsText(AType)]);
end;

procedure VarRangeCheckError(const AType: TVarType);
begin
  raise EVariantRangeCheckError.CreateFmt(SVarTypeRangeCheck1, [VarTypeAsText(AType)]);
end;

procedure VarRangeCheckError(const SourceType, DestType: TVarType);
begin
  raise EVariantRangeCheckError.CreateFmt(SVarTypeRangeCheck2, [VarTypeAsText(SourceType), VarTypeAsText(DestType)]);
end;

procedure DispatchError;
begin
  raise EVariantDispatchError.Create(SDispatchError);
end;

procedure VarResultCheck(Outcome: HRESULT);
begin
  case Outcome of
    VAR_OK: ;
    VAR_PARAMNOTFOUND: raise EVariantParamNotFoundError.Create(SVarParamNotFound);
    VAR_TYPEMISMATCH: VarCastError;
    VAR_BADVARTYPE: VarBadTypeError;
    VAR_EXCEPTION: VarInvalidOp;
    VAR_OVERFLOW: VarOverflowError;
    VAR_BADINDEX: VarBadIndexError;
    VAR_ARRAYISLOCKED: VarArrayLockedError;
    VAR_NOTIMPL: VarNotImplError;
    VAR_OUTOFMEMORY: VarOutOfMemoryError;
    VAR_INVALIDARG: VarInvalidArgError;
    VAR_UNEXPECTED: VarUnexpectedError;
  else
    raise EVariantError.CreateFmt(SInvalidVarOpWithHResultWithPrefix, [HexDisplayPrefix, Outcome, '']);
  end;
end;

procedure VarResultCheck(Outcome: HRESULT; SourceType, DestType: TVarType);
begin
  case Outcome of
    VAR_TYPEMISMATCH: VarCastError(SourceType, DestType);
    VAR_OVERFLOW: VarOverflowError(SourceType, DestType);
  else
    VarResultCheck(Outcome);
  end;
end;

procedure HandleConversionException(const SourceType, DestType: TVarType);
begin
  if ExceptObject is EConvertError then
    VarCastError(SourceType, DestType)
  else if (ExceptObject is ERangeError) or (ExceptObject is EOverflow) then
    VarOverflowError(SourceType, DestType)
  else
    raise TObject(AcquireExceptionObject);
end;
