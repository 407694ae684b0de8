// Declarations: the parts of a decimal, and conversions to and from other types.

// The number of digits.
function BCDPrecision(const BCD: TBCD): Word;
// The number of decimals.
function BCDScale(const BCD: TBCD): Word;
// Whether the number is below zero.
function IsBCDNegative(const BCD: TBCD): Boolean;
// Cuts the decimals to Places; False if that drops any. The whole part is always kept.
function NormalizeBCD(const InBCD: TBCD; var OutBCD: TBCD; const Precision, Places: Integer): Boolean;
// Reads a number; False if the text is none.
function TryStrToBCD(const Value: FmtBCDStringType; var BCD: TBCD): Boolean;
// Reads a number with the given separators; False if the text is none.
function TryStrToBCD(const Value: FmtBCDStringType; var BCD: TBCD; const Format: TFormatSettings): Boolean;
// Reads a number, or raises EBCDOverflowException.
function StrToBCD(const Value: FmtBCDStringType): TBCD;
// Reads a number with the given separators, or raises EBCDOverflowException.
function StrToBCD(const Value: FmtBCDStringType; const Format: TFormatSettings): TBCD;
// Converts the first 17 digits of a real number.
function DoubleToBCD(const Value: Extended): TBCD;
// Converts the first 17 digits of a real number.
procedure DoubleToBCD(const Value: Extended; var BCD: TBCD);
// Converts an integer.
function IntegerToBCD(const Value: Int64): TBCD;
// Converts an amount, with four decimals.
function CurrToBCD(const Curr: Currency): TBCD;
// Converts an amount and cuts it to Decimals; False if that drops any.
function CurrToBCD(const Curr: Currency; var BCD: TBCD; Precision: Integer = 32; Decimals: Integer = 4): Boolean;
// Writes a number.
function BCDToStr(const BCD: TBCD): FmtBCDStringType;
// Writes a number with the given decimal separator.
function BCDToStr(const BCD: TBCD; const Format: TFormatSettings): FmtBCDStringType;
// The nearest real number.
function BCDToDouble(const BCD: TBCD): Extended;
// Rounds half away from zero, or cuts, to an integer.
function BCDToInteger(const BCD: TBCD; Truncate: Boolean = False): Int64;
// Rounds to an amount; False if it does not fit.
function BCDToCurr(const BCD: TBCD; var Curr: Currency): Boolean;
// Writes a number in one of the formats of FloatToStrF. ffGeneral shows every digit.
function BCDToStrF(const BCD: TBCD; Format: TFloatFormat; const Precision, Digits: Integer): FmtBCDStringType;
// Writes a number after a picture such as '#,##0.00'.
function FormatBCD(const Format: string; BCD: TBCD): FmtBCDStringType;
// Converts a Byte.
operator := (const Value: Byte): TBCD;
// Converts to Byte.
operator := (const BCD: TBCD): Byte;
// Converts a Word.
operator := (const Value: Word): TBCD;
// Converts to Word.
operator := (const BCD: TBCD): Word;
// Converts a LongWord.
operator := (const Value: LongWord): TBCD;
// Converts to LongWord.
operator := (const BCD: TBCD): LongWord;
// Converts a ShortInt.
operator := (const Value: ShortInt): TBCD;
// Converts to ShortInt.
operator := (const BCD: TBCD): ShortInt;
// Converts a SmallInt.
operator := (const Value: SmallInt): TBCD;
// Converts to SmallInt.
operator := (const BCD: TBCD): SmallInt;
// Converts a LongInt.
operator := (const Value: LongInt): TBCD;
// Converts to LongInt.
operator := (const BCD: TBCD): LongInt;
// Converts an Int64.
operator := (const Value: Int64): TBCD;
// Converts to Int64.
operator := (const BCD: TBCD): Int64;
// Converts a QWord.
operator := (const Value: QWord): TBCD;
// Converts to QWord.
operator := (const BCD: TBCD): QWord;
// Converts a Single.
operator := (const Value: Single): TBCD;
// Converts to Single.
operator := (const BCD: TBCD): Single;
// Converts a Double.
operator := (const Value: Double): TBCD;
// Converts to Double.
operator := (const BCD: TBCD): Double;
// Converts an Extended.
operator := (const Value: Extended): TBCD;
// Converts to Extended.
operator := (const BCD: TBCD): Extended;
// Converts a Currency.
operator := (const Value: Currency): TBCD;
// Converts to Currency.
operator := (const BCD: TBCD): Currency;
// Converts a FmtBCDStringType.
operator := (const Value: FmtBCDStringType): TBCD;
// Converts to FmtBCDStringType.
operator := (const BCD: TBCD): FmtBCDStringType;
// Converts an AnsiString.
operator := (const Value: AnsiString): TBCD;
// Converts to AnsiString.
operator := (const BCD: TBCD): AnsiString;
