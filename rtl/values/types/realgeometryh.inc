// Declarations: points and rectangles of real numbers.

type
  // A point of real numbers.
  TPointF = record
    X, Y: Single;
  public
    // Makes a point.
    class function Create(const AX, AY: Single): TPointF; overload; static;
    // Makes a point.
    class function Create(const P: TPoint): TPointF; overload; static;
    // Whether two are the same.
    class operator =(const A, B: TPointF): Boolean;
    // Whether two differ.
    class operator <>(const A, B: TPointF): Boolean;
    // The sum.
    class operator +(const A, B: TPointF): TPointF;
    // The difference.
    class operator -(const A, B: TPointF): TPointF;
    // The opposite.
    class operator -(const A: TPointF): TPointF;
    // The dot product.
    class operator *(const A, B: TPointF): Single;
    // The dot product.
    function DotProduct(const Other: TPointF): Single;
    // A multiple.
    class operator *(const A: TPointF; Factor: Single): TPointF;
    // A multiple.
    class operator *(Factor: Single; const A: TPointF): TPointF;
    // A multiple.
    function Scale(Factor: Single): TPointF;
    // The sum with another.
    function Add(const Other: TPointF): TPointF; overload;
    // The sum with another.
    function Add(const Other: TPoint): TPointF; overload;
    // The difference from another.
    function Subtract(const Other: TPointF): TPointF; overload;
    // The difference from another.
    function Subtract(const Other: TPoint): TPointF; overload;
    // The straight distance to another.
    function Distance(const Other: TPointF): Single;
    // The distance from the origin.
    function Length: Single;
    // Whether both parts are very near zero.
    function IsZero: Boolean;
    // Moves to a place.
    procedure SetLocation(const P: TPointF); overload;
    // Moves to a place.
    procedure SetLocation(const P: TPoint); overload;
    // Moves to a place.
    procedure SetLocation(AX, AY: LongInt); overload;
    // Moves by a distance.
    procedure Offset(const P: TPointF); overload;
    // Moves by a distance.
    procedure Offset(const P: TPoint); overload;
    // Moves by a distance.
    procedure Offset(DX, DY: LongInt); overload;
    // Rounds up.
    function Ceiling: TPoint;
    // Rounds towards zero.
    function Truncate: TPoint;
    // Rounds down.
    function Floor: TPoint;
    // Rounds to the nearest.
    function Round: TPoint;
  end;

  // A rectangle of real numbers.
  TRectF = record
  private
    function GetWidth: Single;
    procedure SetWidth(Value: Single);
    function GetHeight: Single;
    procedure SetHeight(Value: Single);
  public
    // The smallest rectangle around this one and another.
    function Union(const R: TRectF): TRectF;
    // Moves by a distance.
    procedure Offset(const DX, DY: Single);
    // The width.
    property Width: Single read GetWidth write SetWidth;
    // The height.
    property Height: Single read GetHeight write SetHeight;
  public
    case Integer of
      0: (Left, Top, Right, Bottom: Single);
      1: (TopLeft, BottomRight: TPointF);
  end;
