// Declarations: the helper THelper of the integer type TValue, whose bits are numbered by TBitIndex.

  // Methods of an integer.
  THelper = type helper for TValue
  public
    const
      // The highest value.
      MaxValue = High(TValue);
      // The lowest value.
      MinValue = Low(TValue);
  public
    // The size in bytes.
    class function Size: Integer; static;
    // Reads a value, or raises EConvertError.
    class function Parse(const S: string): TValue; static;
    // Reads a value; False if the text is not one.
    class function TryParse(const S: string; out Value: TValue): Boolean; static;
    // Writes the value in decimal.
    class function ToString(const Value: TValue): string; overload; static;
    // Writes the value in decimal.
    function ToString: string; overload; inline;
    // Whether the value is not zero.
    function ToBoolean: Boolean; inline;
    // The value as a Double.
    function ToDouble: Double; inline;
    // The value as an Extended.
    function ToExtended: Extended; inline;
    // The value as a Single.
    function ToSingle: Single; inline;
    // Writes all the bits.
    function ToBinString: string;
    // Writes the value in hexadecimal, with at least MinDigits digits.
    function ToHexString(const MinDigits: Integer): string; overload;
    // Writes the value in hexadecimal, with two digits a byte.
    function ToHexString: string; overload;
    // Sets a bit, and returns the new value.
    function SetBit(const Index: TBitIndex): TValue; inline;
    // Clears a bit, and returns the new value.
    function ClearBit(const Index: TBitIndex): TValue; inline;
    // Flips a bit, and returns the new value.
    function ToggleBit(const Index: TBitIndex): TValue; inline;
    // Whether a bit is set.
    function TestBit(const Index: TBitIndex): Boolean; inline;
  end;
