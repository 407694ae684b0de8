// Declarations: the control of floating-point arithmetic.

type
  // Which way results are rounded.
  TFPURoundingMode = System.TFPURoundingMode;
  // The precision of the x87 unit.
  TFPUPrecisionMode = System.TFPUPrecisionMode;
  // A floating-point fault.
  TFPUException = System.TFPUException;
  // The faults that give a special value and raise nothing.
  TFPUExceptionMask = System.TFPUExceptionMask;

// The rounding mode last set.
function GetRoundMode: TFPURoundingMode;
// Sets the rounding mode and returns the old one.
function SetRoundMode(const RoundMode: TFPURoundingMode): TFPURoundingMode;
// The precision mode last set.
function GetPrecisionMode: TFPUPrecisionMode;
// Notes a precision mode, which changes no result, and returns the old one.
function SetPrecisionMode(const Precision: TFPUPrecisionMode): TFPUPrecisionMode;
// The faults that raise nothing.
function GetExceptionMask: TFPUExceptionMask;
// Sets the faults that raise nothing and returns the old set.
function SetExceptionMask(const Mask: TFPUExceptionMask): TFPUExceptionMask;
// Forgets the faults that have happened.
procedure ClearExceptions(RaisePending: Boolean = True);
