// Declarations: plain values out of a TVarData. A value that cannot be converted raises EVariantError.

// The bytes that a value of a type takes in an array or behind a reference; 0 if it cannot be there.
function kp_ValueSize(VType: TVarType): SizeInt;
// What a variant holds or refers to, without a reference of its own.
function kp_Direct(const V: TVarData): TVarData;
// The value as an Int64.
function VariantToInt64(const Source: TVarData): Int64;
// The value as a QWord.
function VariantToQWord(const Source: TVarData): QWord;
// The value as a LongInt, keeping the low bits.
function VariantToLongInt(const Source: TVarData): LongInt;
// The value as a SmallInt, keeping the low bits.
function VariantToSmallInt(const Source: TVarData): SmallInt;
// The value as a ShortInt, keeping the low bits.
function VariantToShortInt(const Source: TVarData): ShortInt;
// The value as a Cardinal, keeping the low bits.
function VariantToCardinal(const Source: TVarData): Cardinal;
// The value as a Byte, keeping the low bits.
function VariantToByte(const Source: TVarData): Byte;
// The value as a Double.
function VariantToDouble(const Source: TVarData): Double;
// The value as a Single.
function VariantToSingle(const Source: TVarData): Single;
// The value as a Currency.
function VariantToCurrency(const Source: TVarData): Currency;
// The value as a TDateTime.
function VariantToDate(const Source: TVarData): TDateTime;
// The value as a Boolean.
function VariantToBoolean(const Source: TVarData): Boolean;
// The value as an AnsiString.
function VariantToAnsiString(const Source: TVarData): AnsiString;
// The value as a ShortString.
function VariantToShortString(const Source: TVarData): ShortString;
// The value as a WideString.
function VariantToWideString(const Source: TVarData): WideString;
// Makes a variant empty without releasing anything.
procedure VariantInit(var V: TVarData);
// Releases what a variant holds.
function VariantClear(var V: TVarData): HRESULT;
// Copies a variant.
function VariantCopy(var Dest: TVarData; const Source: TVarData): HRESULT;
// Copies what a variant holds or refers to.
function VariantCopyInd(var Dest: TVarData; const Source: TVarData): HRESULT;
// Converts a variant to another type.
function VariantChangeTypeEx(var Dest: TVarData; const Source: TVarData; LCID: Integer; Flags: Word;
  VType: TVarType): HRESULT;
