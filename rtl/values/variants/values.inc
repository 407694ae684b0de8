// Asking what a variant holds, and copying and converting it.

procedure ClearData(var V: TVarData);
var
  Custom: TCustomVariantType;
begin
  case V.VType of
    varString: AnsiString(V.VString) := '';
    varOleStr: WideString(V.VPointer) := '';
    varUString: UnicodeString(V.VUString) := '';
    varUnknown, varDispatch: IUnknown(V.VUnknown) := nil;
    varAny:
      if Assigned(ClearAnyProc) then
        ClearAnyProc(V);
  else
    if V.VType and (varArray or varByRef) = varArray then
      VarResultCheck(SafeArrayDestroy(V.VArray))
    else if FindCustomVariantType(V.VType, Custom) then
      Custom.Clear(V);
  end;
  V.VType := varEmpty;
end;

// Gives a bitwise copy its own share of what it holds.
procedure RetainData(var V: TVarData);
var
  Original: TVarData;
  Custom: TCustomVariantType;
begin
  Original := V;
  V.VPointer := nil;
  case V.VType of
    varString: AnsiString(V.VString) := AnsiString(Original.VString);
    varOleStr: WideString(V.VPointer) := WideString(Original.VPointer);
    varUString: UnicodeString(V.VUString) := UnicodeString(Original.VUString);
    varUnknown, varDispatch: IUnknown(V.VUnknown) := IUnknown(Original.VUnknown);
  else
    V := Original;
    if V.VType and (varArray or varByRef) = varArray then
      VarResultCheck(SafeArrayCopy(Original.VArray, V.VArray))
    else if (V.VType = varAny) and Assigned(RefAnyProc) then
      RefAnyProc(V)
    else if FindCustomVariantType(V.VType, Custom) then
    begin
      VariantInit(V);
      Custom.Copy(V, Original, False);
    end;
  end;
end;

// Replaces Dest with a value whose references it takes over.

procedure MoveData(var Dest: TVarData; const Value: TVarData);
begin
  ClearData(Dest);
  Dest := Value;
end;

procedure CopyData(var Dest: TVarData; const Source: TVarData);
var
  Value: TVarData;
begin
  Value := Source;
  RetainData(Value);
  MoveData(Dest, Value);
end;

procedure PutBits(var Dest: TVarData; VType: TVarType; Bits: Int64);
begin
  ClearData(Dest);
  Dest.VType := VType;
  Dest.VInt64 := Bits;
end;

procedure PutReal(var Dest: TVarData; VType: TVarType; Value: Double);
begin
  PutBits(Dest, VType, PInt64(@Value)^);
end;

procedure PutCurrency(var Dest: TVarData; Value: Currency);
begin
  PutBits(Dest, varCurrency, PInt64(@Value)^);
end;

procedure PutBoolean(var Dest: TVarData; Value: Boolean);
begin
  PutBits(Dest, varBoolean, -Ord(Value));
end;

// Stores a string or an interface, given as its pointer.
procedure PutReference(var Dest: TVarData; VType: TVarType; Reference: Pointer);
var
  Value: TVarData;
begin
  Value.VType := VType;
  Value.VPointer := Reference;
  CopyData(Dest, Value);
end;

procedure PutText(var Dest: TVarData; const S: AnsiString);
begin
  PutReference(Dest, varString, Pointer(S));
end;

procedure PutWideText(var Dest: TVarData; const S: WideString);
begin
  PutReference(Dest, varOleStr, Pointer(S));
end;

procedure PutUnicodeText(var Dest: TVarData; const S: UnicodeString);
begin
  PutReference(Dest, varUString, Pointer(S));
end;

// Converts a value that is neither a reference nor of a custom type.
procedure CastPlain(var Dest: TVarData; const V: TVarData; Target: TVarType);
var
  Narrow: Single;
begin
  case Target of
    varShortInt, varByte, varSmallInt, varWord, varInteger, varLongWord, varInt64, varError:
      PutBits(Dest, Target, VariantToInt64(V));
    varQWord: PutBits(Dest, Target, Int64(VariantToQWord(V)));
    varBoolean: PutBoolean(Dest, VariantToBoolean(V));
    varDouble: PutReal(Dest, Target, VariantToDouble(V));
    varDate: PutReal(Dest, Target, VariantToDate(V));
    varCurrency: PutCurrency(Dest, VariantToCurrency(V));
    varString: PutText(Dest, VariantToAnsiString(V));
    varOleStr: PutWideText(Dest, VariantToWideString(V));
    varUString: PutUnicodeText(Dest, VariantToWideString(V));
    varSingle:
      begin
        Narrow := VariantToSingle(V);
        PutBits(Dest, Target, PLongInt(@Narrow)^);
      end;
    varUnknown, varDispatch:
      if V.VType = varEmpty then
        PutBits(Dest, Target, 0)
      else if (V.VType = varDispatch) or (V.VType = varUnknown) and Supports(IUnknown(V.VUnknown), IDispatch) then
        PutReference(Dest, Target, V.VUnknown)
      else
        VarCastError(V.VType, Target);
  else
    VarCastError(V.VType, Target);
  end;
end;

function IsTextType(VType: TVarType): Boolean;
begin
  Result := (VType = varString) or (VType = varOleStr) or (VType = varUString);
end;

procedure CastNull(var Dest: TVarData; Target: TVarType);
begin
  if NullStrictConvert then
    VarCastError(varNull, Target);
  if IsTextType(Target) then
    PutText(Dest, NullAsStringValue)
  else
    ClearData(Dest);
  CastPlain(Dest, Dest, Target);
end;

procedure CastData(var Dest: TVarData; const Source: TVarData; Target: TVarType);
var
  V: TVarData;
  Custom: TCustomVariantType;
  Value: Variant;
begin
  V := kp_Direct(Source);
  if (V.VType = Target) or (Target = varVariant) then
    CopyData(Dest, V)
  else if (Target = varNull) or (Target = varEmpty) and not ((V.VType = varNull) and NullStrictConvert) then
    PutBits(Dest, Target, 0)
  else if FindCustomVariantType(V.VType, Custom) then
  begin
    Custom.CastTo(TVarData(Value), V, Target);
    CopyData(Dest, TVarData(Value));
  end
  else if FindCustomVariantType(Target, Custom) then
  begin
    Custom.Cast(TVarData(Value), V);
    CopyData(Dest, TVarData(Value));
  end
  else if V.VType = varNull then
    CastNull(Dest, Target)
  else if (V.VType = varAny) and Assigned(ChangeAnyProc) then
  begin
    CopyData(TVarData(Value), V);
    ChangeAnyProc(TVarData(Value));
    CastPlain(Dest, TVarData(Value), Target);
  end
  else
    CastPlain(Dest, V, Target);
end;

// V itself if VarUtils can convert it, and otherwise V converted to Target in Spare.
function Plain(const V: TVarData; Target: TVarType; var Spare: Variant): PVarData;
begin
  Result := @V;
  if (V.VType = varNull) or (V.VType > varString) then
  begin
    Result := @Spare;
    CastData(Result^, V, Target);
  end;
end;

function AsInt64(const V: TVarData): Int64;
var
  Spare: Variant;
begin
  Result := VariantToInt64(Plain(V, varInt64, Spare)^);
end;

function AsQWord(const V: TVarData): QWord;
var
  Spare: Variant;
begin
  Result := VariantToQWord(Plain(V, varQWord, Spare)^);
end;

function AsBoolean(const V: TVarData): Boolean;
var
  Spare: Variant;
begin
  Result := VariantToBoolean(Plain(V, varBoolean, Spare)^);
end;

function AsDouble(const V: TVarData): Double;
var
  Spare: Variant;
begin
  Result := VariantToDouble(Plain(V, varDouble, Spare)^);
end;

function AsDate(const V: TVarData): TDateTime;
var
  Spare: Variant;
begin
  Result := VariantToDate(Plain(V, varDate, Spare)^);
end;

function AsCurrency(const V: TVarData): Currency;
var
  Spare: Variant;
begin
  Result := VariantToCurrency(Plain(V, varCurrency, Spare)^);
end;

function AsText(const V: TVarData): AnsiString;
var
  Spare: Variant;
begin
  Result := VariantToAnsiString(Plain(V, varString, Spare)^);
end;

function AsWideText(const V: TVarData): WideString;
var
  Spare: Variant;
begin
  Result := VariantToWideString(Plain(V, varOleStr, Spare)^);
end;

function VarIsEmpty(const V: Variant): Boolean;
begin
  Result := VarTypeDeRef(V) = varEmpty;
end;

function VarIsNull(const V: Variant): Boolean;
begin
  Result := VarTypeDeRef(V) = varNull;
end;

function VarIsByRef(const V: Variant): Boolean;
begin
  Result := VarType(V) and varByRef <> 0;
end;

function VarIsCustom(const V: Variant): Boolean;
begin
  Result := InRange(VarTypeDeRef(V), CFirstUserType, CMaxVarType);
end;

function VarIsOrdinal(const V: Variant): Boolean;
begin
  Result := VarTypeDeRef(V) in OrdinalVarTypes;
end;

function VarIsFloat(const V: Variant): Boolean;
begin
  Result := VarTypeDeRef(V) in FloatVarTypes;
end;

function VarIsNumeric(const V: Variant): Boolean;
begin
  Result := VarIsOrdinal(V) or VarIsFloat(V);
end;

function VarIsStr(const V: Variant): Boolean;
begin
  Result := IsTextType(VarTypeDeRef(V));
end;

function VarIsBool(const V: Variant): Boolean;
begin
  Result := VarTypeDeRef(V) = varBoolean;
end;

function VarIsError(const V: Variant): Boolean;
begin
  Result := VarTypeDeRef(V) = varError;
end;

function VarIsEmptyParam(const V: Variant): Boolean;
begin
  Result := VarIsError(V) and (FindVarData(V)^.VError = VAR_PARAMNOTFOUND);
end;

function VarToStr(const V: Variant): string;
begin
  Result := VarToStrDef(V, NullAsStringValue);
end;

function VarToStrDef(const V: Variant; const Default: string): string;
begin
  if VarIsNull(V) then
    Result := Default
  else
    Result := AsText(TVarData(V));
end;

function VarToWideStr(const V: Variant): WideString;
begin
  Result := VarToWideStrDef(V, WideString(NullAsStringValue));
end;

function VarToWideStrDef(const V: Variant; const Default: WideString): WideString;
begin
  if VarIsNull(V) then
    Result := Default
  else
    Result := AsWideText(TVarData(V));
end;

function VarToUnicodeStr(const V: Variant): UnicodeString;
begin
  Result := VarToUnicodeStrDef(V, UnicodeString(NullAsStringValue));
end;

function VarToUnicodeStrDef(const V: Variant; const Default: UnicodeString): UnicodeString;
begin
  if VarIsNull(V) then
    Result := Default
  else
    Result := AsWideText(TVarData(V));
end;

function VarType(const V: Variant): TVarType;
begin
  Result := TVarData(V).VType;
end;

function VarTypeDeRef(const V: Variant): TVarType;
begin
  Result := VarTypeDeRef(TVarData(V));
end;

function VarTypeDeRef(const V: TVarData): TVarType;
begin
  Result := kp_Direct(V).VType;
end;

function FindVarData(const V: Variant): PVarData;
begin
  Result := @V;
  while Result^.VType = varByRef or varVariant do
    Result := Result^.VPointer;
end;

function VarAsType(const V: Variant; AVarType: TVarType): Variant;
begin
  CastData(TVarData(Result), TVarData(V), AVarType);
end;

function VarIsType(const V: Variant; AVarType: TVarType): Boolean;
begin
  Result := (VarType(V) and varTypeMask = AVarType) or (VarTypeDeRef(V) = AVarType);
end;

function VarIsType(const V: Variant; const AVarTypes: array of TVarType): Boolean;
var
  Candidate: TVarType;
begin
  for Candidate in AVarTypes do
    if VarIsType(V, Candidate) then
      Exit(True);
  Result := False;
end;

procedure VarCheckEmpty(const V: Variant);
begin
  if VarIsEmpty(V) then
    raise EVariantError.Create('Variant is empty');
end;

function VarIsClear(const V: Variant): Boolean;
var
  Data: TVarData;
  Custom: TCustomVariantType;
begin
  Data := kp_Direct(TVarData(V));
  Result := (Data.VType = varEmpty) or (Data.VType in [varUnknown, varDispatch]) and (Data.VUnknown = nil) or
    FindCustomVariantType(Data.VType, Custom) and Custom.IsClear(Data);
end;

function VarIsError(const V: Variant; out Outcome: HRESULT): Boolean;
begin
  Result := VarIsError(V);
  Outcome := Ord(Result) * kp_Direct(TVarData(V)).VError;
end;

function VarAsError(Outcome: HRESULT): Variant;
begin
  PutBits(TVarData(Result), varError, Outcome);
end;

procedure SetClearVarToEmptyParam(var V: TVarData);
begin
  PutBits(V, varError, VAR_PARAMNOTFOUND);
end;

function VarToDateTime(const V: Variant): TDateTime;
begin
  Result := AsDate(TVarData(V));
end;

function VarFromDateTime(const DateTime: TDateTime): Variant;
begin
  PutReal(TVarData(Result), varDate, DateTime);
end;

procedure VarClear(var V: Variant);
begin
  ClearData(TVarData(V));
end;

procedure VarClear(var V: OleVariant);
begin
  ClearData(TVarData(V));
end;

procedure VarCopyNoInd(var Dest: Variant; const Source: Variant);
begin
  CopyData(TVarData(Dest), kp_Direct(TVarData(Source)));
end;

function VarSupports(const V: Variant; const IID: TGUID; out Intf): Boolean;
var
  Data: TVarData;
begin
  Data := kp_Direct(TVarData(V));
  Result := (Data.VType in [varUnknown, varDispatch]) and Supports(IUnknown(Data.VUnknown), IID, Intf);
end;

function VarSupports(const V: Variant; const IID: TGUID): Boolean;
var
  Intf: IUnknown;
begin
  Result := VarSupports(V, IID, Intf);
end;

function Unassigned: Variant;
begin
  ClearData(TVarData(Result));
end;

function Null: Variant;
begin
  PutBits(TVarData(Result), varNull, 0);
end;
