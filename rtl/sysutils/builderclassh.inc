// Declarations: the string builder TBuilder, of characters TUnit, with pointer PUnit and string type TUnits.

  // Builds a string piece by piece. Positions count from 0.
  TBuilder = class
  private
    function GetCapacity: Integer;
    procedure SetCapacity(Value: Integer);
    procedure Reserve(Needed: SizeInt);
    procedure Resize(Value: Integer);
    function GetChar(Index: Integer): TUnit;
    procedure SetChar(Index: Integer; Value: TUnit);
    function Extend(Count: SizeInt): PUnit; inline;
    function InsertUnits(Index: SizeInt; P: PUnit; Count: SizeInt): TBuilder;
  protected
    FData: array of TUnit;
    FLength, FMaxCapacity: Integer;
  public
    // Makes an empty builder.
    constructor Create;
    // Makes an empty builder with room for ACapacity characters.
    constructor Create(ACapacity: Integer);
    // Makes an empty builder that cannot grow beyond AMaxCapacity.
    constructor Create(ACapacity, AMaxCapacity: Integer);
    // Makes a builder that starts with a text.
    constructor Create(const Value: TUnits);
    // Makes a builder that starts with a text.
    constructor Create(const Value: TUnits; ACapacity: Integer);
    // Makes a builder that starts with a part of a text.
    constructor Create(const Value: TUnits; StartIndex, Count, ACapacity: Integer);
    // Adds a text at the end.
    function Append(const Value: TUnits): TBuilder;
    // Adds a text at the end.
    function Append(Value: PUnit): TBuilder;
    // Adds a text at the end.
    function Append(const Value: array of TUnit): TBuilder;
    // Adds a character at the end.
    function Append(Value: TUnit): TBuilder;
    // Adds a character several times.
    function Append(Value: TUnit; RepeatCount: Integer): TBuilder;
    // Adds a part of a text at the end.
    function Append(const Value: array of TUnit; StartIndex, Count: Integer): TBuilder;
    // Adds a part of a text at the end.
    function Append(const Value: TUnits; StartIndex, Count: Integer): TBuilder;
    // Adds a formatted text at the end.
    function Append(const Fmt: TUnits; const Args: array of const): TBuilder;
    // Adds a formatted text at the end.
    function AppendFormat(const Fmt: TUnits; const Args: array of const): TBuilder;
    // Ends the line.
    function AppendLine: TBuilder;
    // Adds a text and ends the line.
    function AppendLine(const Value: TUnits): TBuilder;
    // Inserts a text.
    function Insert(Index: Integer; const Value: TUnits): TBuilder;
    // Inserts a text.
    function Insert(Index: Integer; const Value: array of TUnit): TBuilder;
    // Inserts a character.
    function Insert(Index: Integer; Value: TUnit): TBuilder;
    // Inserts a text several times.
    function Insert(Index: Integer; const Value: TUnits; RepeatCount: Integer): TBuilder;
    // Inserts a part of a text.
    function Insert(Index: Integer; const Value: array of TUnit; StartIndex, Count: Integer): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: Boolean): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: LongInt): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: Cardinal): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: Int64): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: QWord): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: Single): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: Double): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: Currency): TBuilder;
    // Adds a value as text at the end.
    function Append(Value: TObject): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: Boolean): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: LongInt): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: Cardinal): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: Int64): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: QWord): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: Single): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: Double): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: Currency): TBuilder;
    // Inserts a value as text.
    function Insert(Index: Integer; Value: TObject): TBuilder;
    // Removes everything.
    procedure Clear;
    // Copies characters to an array.
    procedure CopyTo(SourceIndex: Integer; var Destination: array of TUnit; DestinationIndex, Count: Integer);
    // Makes room for ACapacity characters, and returns the room there is.
    function EnsureCapacity(ACapacity: Integer): Integer;
    // Whether another builder has the same text and limit.
    function Equals(Other: TBuilder): Boolean; reintroduce;
    // Removes Count characters.
    function Remove(StartIndex, Count: Integer): TBuilder;
    // Replaces every occurrence.
    function Replace(OldChar, NewChar: TUnit): TBuilder;
    // Replaces every occurrence.
    function Replace(const OldValue, NewValue: TUnits): TBuilder;
    // Replaces every occurrence within a part.
    function Replace(OldChar, NewChar: TUnit; StartIndex, Count: Integer): TBuilder;
    // Replaces every occurrence within a part.
    function Replace(const OldValue, NewValue: TUnits; StartIndex, Count: Integer): TBuilder;
    // The whole text.
    function ToString: TUnits; {$ifdef WideBuilder} reintroduce; {$else} override; {$endif}
    // A part of the text.
    function ToString(StartIndex, Count: Integer): TUnits; reintroduce;
    // The characters.
    property Chars[Index: Integer]: TUnit read GetChar write SetChar; default;
    // The number of characters.
    property Length: Integer read FLength write Resize;
    // How many characters fit without growing.
    property Capacity: Integer read GetCapacity write SetCapacity;
    // The most characters it may hold.
    property MaxCapacity: Integer read FMaxCapacity;
  end;
