// Declarations: floating-point and currency values to text and back.

type
  // A way to write a real number.
  TFloatFormat = (ffGeneral, ffExponent, ffFixed, ffNumber, ffCurrency);
  // The type of an untyped number.
  TFloatValue = (fvExtended, fvCurrency, fvSingle, fvReal, fvDouble, fvComp);
  // A number as 0.Digits times ten to the power of Exponent.
  TFloatRec = record
    Exponent: Integer;
    Negative: Boolean;
    Digits: array[0..18] of Char;
  end;

const
  // The lowest Currency value.
  MinCurrency: Currency = -922337203685477.5808;
  // The highest Currency value.
  MaxCurrency: Currency = 922337203685477.5807;

// Writes a number in a format, with Precision digits in all or Digits decimals.
function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer): string;
// Writes a number in a format, with Precision digits in all or Digits decimals, with the given settings.
function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
// Writes a number in a format, with Precision digits in all or Digits decimals.
function FloatToStrF(Value: Double; Format: TFloatFormat; Precision, Digits: Integer): string;
// Writes a number in a format, with Precision digits in all or Digits decimals, with the given settings.
function FloatToStrF(Value: Double; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
// Writes a number in a format, with Precision digits in all or Digits decimals.
function FloatToStrF(Value: Single; Format: TFloatFormat; Precision, Digits: Integer): string;
// Writes a number in a format, with Precision digits in all or Digits decimals, with the given settings.
function FloatToStrF(Value: Single; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
// Writes a number in a format, with Precision digits in all or Digits decimals.
function FloatToStrF(Value: Currency; Format: TFloatFormat; Precision, Digits: Integer): string;
// Writes a number in a format, with Precision digits in all or Digits decimals, with the given settings.
function FloatToStrF(Value: Currency; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
// Writes a number in a format, with Precision digits in all or Digits decimals.
function FloatToStrF(Value: Comp; Format: TFloatFormat; Precision, Digits: Integer): string;
// Writes a number in a format, with Precision digits in all or Digits decimals, with the given settings.
function FloatToStrF(Value: Comp; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
// Writes a number in a format, with Precision digits in all or Digits decimals.
function FloatToStrF(Value: Int64; Format: TFloatFormat; Precision, Digits: Integer): string;
// Writes a number in a format, with Precision digits in all or Digits decimals, with the given settings.
function FloatToStrF(Value: Int64; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
// Writes a number briefly, with up to 15 digits.
function FloatToStr(Value: Extended): string;
// Writes a number briefly, with up to 15 digits, with the given settings.
function FloatToStr(Value: Extended; const Settings: TFormatSettings): string;
// Writes a number briefly, with up to 15 digits.
function FloatToStr(Value: Double): string;
// Writes a number briefly, with up to 15 digits, with the given settings.
function FloatToStr(Value: Double; const Settings: TFormatSettings): string;
// Writes a number briefly, with up to 15 digits.
function FloatToStr(Value: Single): string;
// Writes a number briefly, with up to 15 digits, with the given settings.
function FloatToStr(Value: Single; const Settings: TFormatSettings): string;
// Writes a number briefly, with up to 15 digits.
function FloatToStr(Value: Currency): string;
// Writes a number briefly, with up to 15 digits, with the given settings.
function FloatToStr(Value: Currency; const Settings: TFormatSettings): string;
// Writes a number briefly, with up to 15 digits.
function FloatToStr(Value: Comp): string;
// Writes a number briefly, with up to 15 digits, with the given settings.
function FloatToStr(Value: Comp; const Settings: TFormatSettings): string;
// Writes a number briefly, with up to 15 digits.
function FloatToStr(Value: Int64): string;
// Writes a number briefly, with up to 15 digits, with the given settings.
function FloatToStr(Value: Int64; const Settings: TFormatSettings): string;
// Writes an amount with the decimals that it needs.
function CurrToStr(Value: Currency): string;
// Writes an amount with the decimals that it needs, with the given settings.
function CurrToStr(Value: Currency; const Settings: TFormatSettings): string;
// Writes an amount in a format.
function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer): string;
// Writes an amount in a format, with the given settings.
function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer; const Settings: TFormatSettings): string;
// Writes a number to a buffer and returns its length.
function FloatToText(Buffer: PChar; Value: Extended; Format: TFloatFormat; Precision, Digits: Integer): LongInt;
// Writes a number to a buffer and returns its length, with the given settings.
function FloatToText(Buffer: PChar; Value: Extended; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): LongInt;
// Splits a number into digits and exponent, rounded to Precision digits and Decimals decimals.
procedure FloatToDecimal(out Result: TFloatRec; const Value; ValueType: TFloatValue; Precision, Decimals: Integer);
// Splits a number into digits and exponent, rounded to Precision digits and Decimals decimals.
procedure FloatToDecimal(out Result: TFloatRec; Value: Extended; Precision, Decimals: Integer);
// Splits a number into digits and exponent, rounded to Precision digits and Decimals decimals.
procedure FloatToDecimal(out Result: TFloatRec; Value: Double; Precision, Decimals: Integer);
// Reads a real number; False if the text is not one.
function TryStrToFloat(const S: string; out Value: Double): Boolean;
// Reads a real number; False if the text is not one, with the given settings.
function TryStrToFloat(const S: string; out Value: Double; const Settings: TFormatSettings): Boolean;
// Reads a real number; False if the text is not one.
function TryStrToFloat(const S: string; out Value: Extended): Boolean;
// Reads a real number; False if the text is not one, with the given settings.
function TryStrToFloat(const S: string; out Value: Extended; const Settings: TFormatSettings): Boolean;
// Reads a real number; False if the text is not one.
function TryStrToFloat(const S: string; out Value: Single): Boolean;
// Reads a real number; False if the text is not one, with the given settings.
function TryStrToFloat(const S: string; out Value: Single; const Settings: TFormatSettings): Boolean;
// Reads a real number, or raises EConvertError.
function StrToFloat(const S: string): Extended;
// Reads a real number, or raises EConvertError, with the given settings.
function StrToFloat(const S: string; const Settings: TFormatSettings): Extended;
// Reads a real number, or gives Default.
function StrToFloatDef(const S: string; const Default: Extended): Extended;
// Reads a real number, or gives Default, with the given settings.
function StrToFloatDef(const S: string; const Default: Extended; const Settings: TFormatSettings): Extended;
// Reads an amount; False if the text is not one.
function TryStrToCurr(const S: string; out Value: Currency): Boolean;
// Reads an amount; False if the text is not one, with the given settings.
function TryStrToCurr(const S: string; out Value: Currency; const Settings: TFormatSettings): Boolean;
// Reads an amount, or raises EConvertError.
function StrToCurr(const S: string): Currency;
// Reads an amount, or raises EConvertError, with the given settings.
function StrToCurr(const S: string; const Settings: TFormatSettings): Currency;
// Reads an amount, or gives Default.
function StrToCurrDef(const S: string; Default: Currency): Currency;
// Reads an amount, or gives Default, with the given settings.
function StrToCurrDef(const S: string; Default: Currency; const Settings: TFormatSettings): Currency;
// Reads a real number from a buffer; False if the text is not one.
function TextToFloat(Buffer: PChar; out Value: Extended): Boolean;
// Reads a real number from a buffer; False if the text is not one, with the given settings.
function TextToFloat(Buffer: PChar; out Value: Extended; const Settings: TFormatSettings): Boolean;
// Reads a number of the given type from a buffer; False if the text is not one.
function TextToFloat(Buffer: PChar; out Value; ValueType: TFloatValue): Boolean;
// Reads a number of the given type from a buffer; False if the text is not one, with the given settings.
function TextToFloat(Buffer: PChar; out Value; ValueType: TFloatValue; const Settings: TFormatSettings): Boolean;
// Converts to Currency; False if the value does not fit.
function TryFloatToCurr(const Value: Extended; var AResult: Currency): Boolean;
// Converts to Currency, or raises EConvertError.
function FloatToCurr(const Value: Extended): Currency;
