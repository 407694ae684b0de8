// The routines through which compiled code reaches this unit.

function ToLongInt(const V: Variant): LongInt;
begin
  Result := LongInt(AsInt64(TVarData(V)));
end;

function ToInt64(const V: Variant): Int64;
begin
  Result := AsInt64(TVarData(V));
end;

function ToQWord(const V: Variant): QWord;
begin
  Result := AsQWord(TVarData(V));
end;

function ToBoolean(const V: Variant): Boolean;
begin
  Result := AsBoolean(TVarData(V));
end;

function ToExtended(const V: Variant): Extended;
begin
  Result := AsDouble(TVarData(V));
end;

function ToCurrency(const V: Variant): Currency;
begin
  Result := AsCurrency(TVarData(V));
end;

procedure ToShortString(var S; const V: Variant);
begin
  ShortString(S) := AsText(TVarData(V));
end;

procedure ToAnsiString(var S: AnsiString; const V: Variant);
begin
  S := AsText(TVarData(V));
end;

procedure ToWideString(var S: WideString; const V: Variant);
begin
  S := AsWideText(TVarData(V));
end;

procedure ToInterface(var Intf: IInterface; const V: Variant);
var
  Held: Variant;
begin
  Held := VarAsType(V, varUnknown);
  Intf := IInterface(TVarData(Held).VUnknown);
end;

procedure ToDispatch(var Disp: IDispatch; const V: Variant);
var
  Intf: IInterface;
begin
  ToInterface(Intf, V);
  Disp := nil;
  if (Intf <> nil) and not Supports(Intf, IDispatch, Disp) then
    VarCastError(VarType(V), varDispatch);
end;

procedure FromBoolean(var Dest: Variant; const Source: Boolean);
begin
  PutBoolean(TVarData(Dest), Source);
end;

procedure FromInt64(var Dest: Variant; const Source: Int64);
begin
  PutBits(TVarData(Dest), varInt64, Source);
end;

procedure FromQWord(var Dest: Variant; const Source: QWord);
begin
  PutBits(TVarData(Dest), varQWord, Int64(Source));
end;

procedure FromExtended(var Dest: Variant; const Source: Extended);
begin
  PutReal(TVarData(Dest), varDouble, Source);
end;

procedure FromDateTime(var Dest: Variant; const Source: TDateTime);
begin
  PutReal(TVarData(Dest), varDate, Source);
end;

procedure FromCurrency(var Dest: Variant; const Source: Currency);
begin
  PutCurrency(TVarData(Dest), Source);
end;

procedure FromShortString(var Dest: Variant; const Source: ShortString);
begin
  PutText(TVarData(Dest), Source);
end;

procedure FromAnsiString(var Dest: Variant; const Source: AnsiString);
begin
  PutText(TVarData(Dest), Source);
end;

procedure FromWideString(var Dest: Variant; const Source: WideString);
begin
  PutWideText(TVarData(Dest), Source);
end;

procedure FromInterface(var Dest: Variant; const Source: IInterface);
begin
  PutReference(TVarData(Dest), varUnknown, Pointer(Source));
end;

procedure FromDispatch(var Dest: Variant; const Source: IDispatch);
begin
  PutReference(TVarData(Dest), varDispatch, Pointer(Source));
end;

// Range is the size of the source in bytes, negated if it has a sign.
procedure FromInteger(var Dest: Variant; const Source, Range: LongInt);
const
  Codes: array[-4..4] of TVarType =
    (varInteger, varInteger, varSmallInt, varShortInt, varInteger, varByte, varWord, varInteger, varLongWord);
begin
  if PackVarCreation or (Range = 4) then
    PutBits(TVarData(Dest), Codes[EnsureRange(Range, -4, 4)], Source)
  else
    PutBits(TVarData(Dest), varInteger, Source);
end;

procedure OleFromShortString(var Dest: OleVariant; const Source: ShortString);
begin
  PutWideText(TVarData(Dest), WideString(Source));
end;

procedure OleFromAnsiString(var Dest: OleVariant; const Source: AnsiString);
begin
  PutWideText(TVarData(Dest), WideString(Source));
end;

procedure OleFromInteger(var Dest: OleVariant; const Source: Int64; const Range: ShortInt);
begin
  if Abs(Range) < 8 then
    PutBits(TVarData(Dest), varInteger, Source)
  else if OleVariantInt64AsDouble then
    PutReal(TVarData(Dest), varDouble, Source)
  else
    PutBits(TVarData(Dest), IfThen(Range < 0, varInt64, varQWord), Source);
end;

procedure OleFromVariant(var Dest: OleVariant; const Source: Variant);
var
  Custom: TCustomVariantType;
begin
  case VarTypeDeRef(Source) of
    varShortInt, varByte, varWord: CastData(TVarData(Dest), TVarData(Source), varInteger);
    varLongWord, varInt64, varQWord:
      if IsHuge(kp_Direct(TVarData(Source))) then
        CastData(TVarData(Dest), TVarData(Source), varDouble)
      else
        PutWhole(TVarData(Dest), AsInt64(TVarData(Source)));
    varString, varUString: CastData(TVarData(Dest), TVarData(Source), varOleStr);
  else
    if FindCustomVariantType(VarTypeDeRef(Source), Custom) then
      Custom.CastToOle(TVarData(Dest), FindVarData(Source)^)
    else
      CopyData(TVarData(Dest), kp_Direct(TVarData(Source)));
  end;
end;

procedure InitVariant(var V: Variant);
begin
  VariantInit(TVarData(V));
end;

procedure ClearVariant(var V: Variant);
begin
  ClearData(TVarData(V));
end;

procedure RetainVariant(var V: Variant);
begin
  RetainData(TVarData(V));
end;

procedure CopyVariant(var Dest: Variant; const Source: Variant);
begin
  CopyData(TVarData(Dest), TVarData(Source));
end;

procedure CastVariant(var Dest: Variant; const Source: Variant; VarType: LongInt);
begin
  CastData(TVarData(Dest), TVarData(Source), VarType);
end;

function WritePadded(var T: Text; const V: Variant; Width: LongInt): Pointer;
begin
  Write(T, AsText(TVarData(V)):Width);
  Result := nil;
end;

function WritePlain(var T: Text; const V: Variant): Pointer;
begin
  Result := WritePadded(T, V, 0);
end;

procedure InstallManager;
var
  Manager: TVariantManager;
begin
  Manager.VarToInt := @ToLongInt;
  Manager.VarToInt64 := @ToInt64;
  Manager.VarToWord64 := @ToQWord;
  Manager.VarToBool := @ToBoolean;
  Manager.VarToReal := @ToExtended;
  Manager.VarToCurr := @ToCurrency;
  Manager.VarToTDateTime := @VarToDateTime;
  Manager.VarToPStr := @ToShortString;
  Manager.VarToLStr := @ToAnsiString;
  Manager.VarToWStr := @ToWideString;
  Manager.VarToIntf := @ToInterface;
  Manager.VarToDisp := @ToDispatch;
  Manager.VarToDynArray := @DynArrayFromVariant;
  Manager.VarFromDynArray := @DynArrayToVariant;
  Manager.VarFromBool := @FromBoolean;
  Manager.VarFromInt64 := @FromInt64;
  Manager.VarFromWord64 := @FromQWord;
  Manager.VarFromReal := @FromExtended;
  Manager.VarFromTDateTime := @FromDateTime;
  Manager.VarFromCurr := @FromCurrency;
  Manager.VarFromPStr := @FromShortString;
  Manager.VarFromLStr := @FromAnsiString;
  Manager.VarFromWStr := @FromWideString;
  Manager.VarFromIntf := @FromInterface;
  Manager.VarFromDisp := @FromDispatch;
  Manager.VarFromInt := @FromInteger;
  Manager.OleVarFromPStr := @OleFromShortString;
  Manager.OleVarFromLStr := @OleFromAnsiString;
  Manager.OleVarFromInt := @OleFromInteger;
  Manager.OleVarFromVar := @OleFromVariant;
  Manager.VarOp := @Operate;
  Manager.CmpOp := @CompareVariants;
  Manager.VarNeg := @Negate;
  Manager.VarNot := @Invert;
  Manager.VarInit := @InitVariant;
  Manager.VarClear := @ClearVariant;
  Manager.VarAddRef := @RetainVariant;
  Manager.VarCopy := @CopyVariant;
  Manager.VarCast := @CastVariant;
  Manager.VarCastOle := @CastVariant;
  Manager.DispInvoke := @Invoke;
  Manager.VarArrayRedim := @Redimension;
  Manager.VarArrayGet := @GetElement;
  Manager.VarArrayPut := @PutElement;
  Manager.WriteVariant := @WritePadded;
  Manager.Write0Variant := @WritePlain;
  SetVariantManager(Manager);
  VarClearProc := @ClearData;
  VarAddRefProc := @RetainData;
  VarCopyProc := @CopyData;
end;
