// The control of floating-point arithmetic.

const
  // The places of the fields in the control word.
  MaskShift = 7;
  RoundingShift = 13;

var
  PrecisionMode: TFPUPrecisionMode = pmExtended;

function GetRoundMode: TFPURoundingMode;
begin
  Result := TFPURoundingMode((GetMXCSR shr RoundingShift) and 3);
end;

function SetRoundMode(const RoundMode: TFPURoundingMode): TFPURoundingMode;
begin
  Result := GetRoundMode;
  SetMXCSR(GetMXCSR and not (3 shl RoundingShift) or (Ord(RoundMode) shl RoundingShift));
end;

function GetPrecisionMode: TFPUPrecisionMode;
begin
  Result := PrecisionMode;
end;

function SetPrecisionMode(const Precision: TFPUPrecisionMode): TFPUPrecisionMode;
begin
  Result := PrecisionMode;
  PrecisionMode := Precision;
end;

function GetExceptionMask: TFPUExceptionMask;
var
  Fault: TFPUException;
begin
  Result := [];
  for Fault in TFPUException do
    if Odd(GetMXCSR shr (MaskShift + Ord(Fault))) then
      Include(Result, Fault);
end;

function SetExceptionMask(const Mask: TFPUExceptionMask): TFPUExceptionMask;
var
  Fault: TFPUException;
  Control: DWord;
begin
  Result := GetExceptionMask;
  Control := GetMXCSR and not ($3F shl MaskShift);
  for Fault in Mask do
    Control := Control or (1 shl (MaskShift + Ord(Fault)));
  SetMXCSR(Control);
end;

procedure ClearExceptions(RaisePending: Boolean);
begin
  SetMXCSR(GetMXCSR and not $3F);
end;
