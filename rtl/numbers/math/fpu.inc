// The control of floating-point arithmetic.

const
  // The places of the fields in the control word.
  MaskShift = 7;
  RoundingShift = 13;
  // The same in the x87's.
  X87PrecisionShift = 8;
  X87RoundingShift = 10;

procedure SetX87Field(Shift, Value: Integer);
var
  Control: DWord;
begin
  Control := GetMXCSR;
  Set8087CW(Get8087CW and not (3 shl Shift) or Value shl Shift);
  SetMXCSR(Control);
end;

function GetRoundMode: TFPURoundingMode;
begin
  Result := TFPURoundingMode(Get8087CW shr X87RoundingShift and 3);
end;

function SetRoundMode(const RoundMode: TFPURoundingMode): TFPURoundingMode;
begin
  Result := GetRoundMode;
  SetX87Field(X87RoundingShift, Ord(RoundMode));
  SetMXCSR(GetMXCSR and not (3 shl RoundingShift) or (Ord(RoundMode) shl RoundingShift));
end;

function GetPrecisionMode: TFPUPrecisionMode;
begin
  Result := TFPUPrecisionMode(Get8087CW shr X87PrecisionShift and 3);
end;

function SetPrecisionMode(const Precision: TFPUPrecisionMode): TFPUPrecisionMode;
begin
  Result := GetPrecisionMode;
  SetX87Field(X87PrecisionShift, Ord(Precision));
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
  Set8087CW(Get8087CW and not $3F or Control shr MaskShift and $3F);
  SetMXCSR(Control);
end;

procedure ClearExceptions(RaisePending: Boolean);
begin
  SetMXCSR(GetMXCSR and not $3F);
end;
