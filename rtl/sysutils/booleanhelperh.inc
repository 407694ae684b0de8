// Declarations: the helper THelper of the Boolean type TValue.

  // Methods of a Boolean.
  THelper = type helper for TValue
  public
    // The size in bytes.
    class function Size: Integer; static;
    // Reads a value, or raises EConvertError.
    class function Parse(const S: string): Boolean; static;
    // Reads a value; False if the text is not one.
    class function TryToParse(const S: string; out Value: Boolean): Boolean; static;
    // Writes the value as -1 or 0, or as a word.
    class function ToString(const Value: Boolean; UseBoolStrs: TUseBoolStrs = TUseBoolStrs.False): string;
      overload; static;
    // Writes the value as -1 or 0, or as a word.
    function ToString(UseBoolStrs: TUseBoolStrs = TUseBoolStrs.False): string; overload;
    // The ordinal value.
    function ToInteger: Integer;
  end;
