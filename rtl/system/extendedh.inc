// The x87's ten-byte format as data, and the fused multiply-add.

type
  // A ten-byte real taken apart. Where Extended is a Double, Value and the casts convert.
  TExtended80Rec = packed record
  private
    function GetExp: QWord;
    procedure SetExp(E: QWord);
    function GetSign: Boolean;
    procedure SetSign(S: Boolean);
    {$ifndef FPC_HAS_TYPE_EXTENDED}
    function GetValue: Extended;
    procedure SetValue(AValue: Extended);
    {$endif}
  public
    // The significant bits, with the leading one if asked.
    function Mantissa(IncludeHiddenBit: Boolean = False): QWord;
    // The fractional part of the value.
    function Fraction: Extended;
    // The power of two, without the bias.
    function Exponent: LongInt;
    // The class of the value.
    function SpecialType: TFloatSpecial;
    // Sets the value from a sign, significant bits and a power of two.
    procedure BuildUp(const ASign: Boolean; const AMantissa: QWord; const AExponent: LongInt);
    {$ifndef FPC_HAS_TYPE_EXTENDED}
    // Widens a real.
    class operator Explicit(A: Extended): TExtended80Rec;
    // Rounds to a real.
    class operator Explicit(A: TExtended80Rec): Extended;
    // The nearest real.
    property Value: Extended read GetValue write SetValue;
    {$endif}
    // Whether the sign bit is set.
    property Sign: Boolean read GetSign write SetSign;
    // The exponent as stored.
    property Exp: QWord read GetExp write SetExp;
    case Byte of
      0: (Bytes: array[0..9] of Byte);
      1: (Words: array[0..4] of Word);
      2: (Frac: QWord; _Exp: Word);
      {$ifdef FPC_HAS_TYPE_EXTENDED}
      3: (Value: Extended);
      {$endif}
  end;

// S1 * S2 + S3, rounded once.
function FMASingle(S1, S2, S3: Single): Single;
// D1 * D2 + D3, rounded once.
function FMADouble(D1, D2, D3: Double): Double;
// E1 * E2 + E3, rounded once.
function FMAExtended(E1, E2, E3: Extended): Extended;
