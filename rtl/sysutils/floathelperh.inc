// Declarations: the helper THelper of the real type TValue, stored like TStored and as large as TBits.

  // Methods of a real number.
  THelper = type helper for TValue
  private
    const
      SignShift = SizeOf(TStored) * 8 - 1;
      FractionBits = 23 + 29 * Ord(SizeOf(TStored) >= 8) + 11 * Ord(SizeOf(TStored) > 8);
      FractionMask = QWord(1) shl FractionBits - 1;
      TopExponent = 1 shl (SignShift - FractionBits - Ord(SizeOf(TStored) > 8)) - 1;
  private
    {$ifndef Float80Helper}
    function Bits: QWord; inline;
    {$endif}
    procedure Assemble(Negative: Boolean; BiasedExponent, FractionPart: QWord);
    function GetByte(Index: Cardinal): Byte;
    procedure SetByte(Index: Cardinal; Value: Byte);
    function GetWord(Index: Cardinal): Word;
    procedure SetWord(Index: Cardinal; Value: Word);
    function GetSign: Boolean;
    procedure SetSign(Value: Boolean);
    function GetExp: QWord;
    procedure SetExp(Value: QWord);
    function GetFrac: QWord;
    procedure SetFrac(Value: QWord);
  public
    const
      {$if defined(SingleHelper)}
      // The smallest value above zero.
      Epsilon: TValue = 1.4012984643248171e-45;
      // The highest finite value.
      MaxValue: TValue = 3.4028234663852886e38;
      // The lowest finite value.
      MinValue: TValue = -3.4028234663852886e38;
      {$elseif defined(Float80Helper)}
      Epsilon: TValue = 3.64519953188247460253e-4951;
      MaxValue: TValue = 1.18973149535723176502e4932;
      MinValue: TValue = -1.18973149535723176502e4932;
      {$else}
      // The smallest value above zero.
      Epsilon: TValue = 4.9406564584124654e-324;
      // The highest finite value.
      MaxValue: TValue = 1.7976931348623157e308;
      // The lowest finite value.
      MinValue: TValue = -1.7976931348623157e308;
      {$endif}
      // Above every number.
      PositiveInfinity: TValue = 1.0 / 0.0;
      // Below every number.
      NegativeInfinity: TValue = -1.0 / 0.0;
      // Not a number.
      NaN: TValue = 0.0 / 0.0;
  public
    // Whether the value is not a number.
    function IsNan: Boolean; overload;
    // Whether the value is not a number.
    class function IsNan(const Value: TValue): Boolean; overload; static;
    // Whether the value is infinite.
    function IsInfinity: Boolean; overload;
    // Whether the value is infinite.
    class function IsInfinity(const Value: TValue): Boolean; overload; static;
    // Whether the value is minus infinity.
    function IsNegativeInfinity: Boolean; overload;
    // Whether the value is minus infinity.
    class function IsNegativeInfinity(const Value: TValue): Boolean; overload; static;
    // Whether the value is plus infinity.
    function IsPositiveInfinity: Boolean; overload;
    // Whether the value is plus infinity.
    class function IsPositiveInfinity(const Value: TValue): Boolean; overload; static;
    // The size in bytes.
    class function Size: Integer; static;
    // Reads a value, or raises EConvertError.
    class function Parse(const S: string): TValue; overload; static;
    // Reads a value, or raises EConvertError, with the given settings.
    class function Parse(const S: string; const Settings: TFormatSettings): TValue; overload; static;
    // Reads a value; False if the text is not one.
    class function TryParse(const S: string; out Value: TValue): Boolean; overload; static;
    // Reads a value; False if the text is not one, with the given settings.
    class function TryParse(const S: string; out Value: TValue; const Settings: TFormatSettings): Boolean;
      overload; static;
    // Writes the value briefly.
    class function ToString(const Value: TValue): string; overload; static;
    // Writes the value briefly, with the given settings.
    class function ToString(const Value: TValue; const Settings: TFormatSettings): string; overload; static;
    // Writes the value briefly.
    function ToString: string; overload;
    // Writes the value briefly, with the given settings.
    function ToString(const Settings: TFormatSettings): string; overload;
    // Writes the value in a format.
    class function ToString(const Value: TValue; Format: TFloatFormat; Precision, Digits: Integer): string;
      overload; static;
    // Writes the value in a format, with the given settings.
    class function ToString(const Value: TValue; Format: TFloatFormat; Precision, Digits: Integer;
      const Settings: TFormatSettings): string; overload; static;
    // Writes the value in a format.
    function ToString(Format: TFloatFormat; Precision, Digits: Integer): string; overload;
    // Writes the value in a format, with the given settings.
    function ToString(Format: TFloatFormat; Precision, Digits: Integer; const Settings: TFormatSettings): string;
      overload;
    // Sets the value from its sign, the bits of its fraction and its power of two.
    procedure BuildUp(Negative: Boolean; AMantissa: QWord; AExponent: Integer);
    // The power of two.
    function Exponent: Integer;
    // The part after the point.
    function Fraction: Extended;
    // The bits of the fraction, with the hidden one in front.
    function Mantissa: QWord;
    // The kind of value.
    function SpecialType: TFloatSpecial;
    // The bytes, lowest first.
    property Bytes[Index: Cardinal]: Byte read GetByte write SetByte;
    // The words, lowest first.
    property Words[Index: Cardinal]: Word read GetWord write SetWord;
    // The sign bit.
    property Sign: Boolean read GetSign write SetSign;
    // The bits of the exponent.
    property Exp: QWord read GetExp write SetExp;
    // The bits of the fraction.
    property Frac: QWord read GetFrac write SetFrac;
  end;
