// Declarations: decimals in variants.

// The type code of variants that hold a decimal.
function VarFmtBCD: TVarType;
// Whether a variant holds a decimal.
function VarIsFmtBCD(const Value: Variant): Boolean;
// Stores a decimal in a variant.
procedure VarFmtBCDCreate(var Dest: Variant; const BCD: TBCD);
// A variant that holds a decimal zero.
function VarFmtBCDCreate: Variant;
// A variant that holds a decimal.
function VarFmtBCDCreate(const BCD: TBCD): Variant;
// A variant that holds a decimal. As in fpc, Precision and Scale have no effect.
function VarFmtBCDCreate(const Value: FmtBCDStringType; Precision, Scale: Word): Variant;
// A variant that holds a decimal. As in fpc, Precision and Scale have no effect.
function VarFmtBCDCreate(const Value: Extended; Precision: Word = 18; Scale: Word = 4): Variant;
// Converts a variant.
function VarToBCD(const Value: Variant): TBCD;
