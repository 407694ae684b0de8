// Declarations: points, sizes and rectangles of integers.

type
  // The four sides of a rectangle.
  TArray4IntegerType = array[0..3] of LongInt;
  // A side of a rectangle.
  TSplitRectType = (srLeft, srRight, srTop, srBottom);
  // A point of 16-bit integers.
  TSmallPoint = record
    X, Y: SmallInt;
  end;
  // A pointer to a TSmallPoint.
  PSmallPoint = ^TSmallPoint;

  // A width and a height.
  TSize = record
    cx, cy: LongInt;
  public
    // Makes a size.
    constructor Create(AWidth, AHeight: LongInt); overload;
    // Makes a size.
    constructor Create(const Other: TSize); overload;
    // Whether two are the same.
    class operator =(const A, B: TSize): Boolean;
    // Whether two differ.
    class operator <>(const A, B: TSize): Boolean;
    // The sum.
    class operator +(const A, B: TSize): TSize;
    // The difference.
    class operator -(const A, B: TSize): TSize;
    // The sum with another.
    function Add(const Other: TSize): TSize; overload;
    // The difference from another.
    function Subtract(const Other: TSize): TSize; overload;
    // The straight distance to another.
    function Distance(const Other: TSize): Double;
    // Whether both parts are zero.
    function IsZero: Boolean;
    // The width.
    property Width: LongInt read cx write cx;
    // The height.
    property Height: LongInt read cy write cy;
  end;
  // A pointer to a TSize.
  PSize = ^TSize;
  // A width and a height.
  TagSize = TSize;

  // A point.
  TPoint = record
    X, Y: LongInt;
  public
    // Makes a point.
    constructor Create(AX, AY: LongInt); overload;
    // Makes a point.
    constructor Create(const Other: TPoint); overload;
    // The origin.
    class function Zero: TPoint; static;
    // Whether a point is inside a circle.
    class function PointInCircle(const P, Centre: TPoint; Radius: Integer): Boolean; static;
    // Widens a small point.
    class operator :=(const P: TSmallPoint): TPoint;
    // Narrows to a small point.
    class operator Explicit(const P: TPoint): TSmallPoint;
    // Moves to a place.
    procedure SetLocation(AX, AY: LongInt); overload;
    // Moves to a place.
    procedure SetLocation(const P: TPoint); overload;
    // Moves by a distance.
    procedure Offset(DX, DY: LongInt); overload;
    // Moves by a distance.
    procedure Offset(const P: TPoint); overload;
    // Whether two are the same.
    class operator =(const A, B: TPoint): Boolean;
    // Whether two differ.
    class operator <>(const A, B: TPoint): Boolean;
    // The sum.
    class operator +(const A, B: TPoint): TPoint;
    // The difference.
    class operator -(const A, B: TPoint): TPoint;
    // The sum with another.
    function Add(const Other: TPoint): TPoint; overload;
    // The difference from another.
    function Subtract(const Other: TPoint): TPoint; overload;
    // The straight distance to another.
    function Distance(const Other: TPoint): Double;
    // Whether both parts are zero.
    function IsZero: Boolean;
  end;
  // A pointer to a TPoint.
  PPoint = ^TPoint;
  // A point.
  TagPoint = TPoint;

  // A rectangle. Its right and bottom edges are outside it.
  TRect = record
  private
    function GetWidth: LongInt;
    procedure SetWidth(Value: LongInt);
    function GetHeight: LongInt;
    procedure SetHeight(Value: LongInt);
    function GetSize: TSize;
    procedure SetSize(const Value: TSize);
    function GetLocation: TPoint;
  public
    // Makes an empty rectangle at a point.
    constructor Create(const Origin: TPoint); overload;
    // Makes a rectangle from its corner and size.
    constructor Create(const Origin: TPoint; AWidth, AHeight: LongInt); overload;
    // Makes a rectangle from its sides.
    constructor Create(ALeft, ATop, ARight, ABottom: LongInt); overload;
    // Makes a rectangle from two corners.
    constructor Create(const P1, P2: TPoint; Normalize: Boolean = False); overload;
    // Copies a rectangle.
    constructor Create(const R: TRect; Normalize: Boolean = False); overload;
    // Whether two are the same.
    class operator =(const A, B: TRect): Boolean;
    // Whether two differ.
    class operator <>(const A, B: TRect): Boolean;
    // The smallest rectangle around both.
    class operator +(const A, B: TRect): TRect;
    // The smallest rectangle around both.
    class function Union(const A, B: TRect): TRect; overload; static;
    // The overlap.
    class operator *(const A, B: TRect): TRect;
    // The overlap.
    class function Intersect(const A, B: TRect): TRect; overload; static;
    // The smallest rectangle with the points on or within its edges.
    class function Union(const Points: array of TPoint): TRect; overload; static;
    // The rectangle of all zeros.
    class function Empty: TRect; static;
    // Swaps sides so that width and height are not negative.
    procedure NormalizeRect;
    // Whether it has no area.
    function IsEmpty: Boolean;
    // Whether a point is inside.
    function Contains(const P: TPoint): Boolean; overload;
    // Whether another rectangle is inside.
    function Contains(const R: TRect): Boolean; overload;
    // Whether another rectangle overlaps.
    function IntersectsWith(const R: TRect): Boolean;
    // Shrinks to the overlap with another.
    procedure Intersect(const R: TRect); overload;
    // Grows to take in another.
    procedure Union(const R: TRect); overload;
    // Moves by a distance.
    procedure Offset(DX, DY: LongInt); overload;
    // Moves by a distance.
    procedure Offset(const P: TPoint); overload;
    // Moves the top left corner to a place.
    procedure SetLocation(const P: TPoint); overload;
    // Moves the top left corner to a place.
    procedure SetLocation(X, Y: LongInt); overload;
    // Moves the sides outwards.
    procedure Inflate(DX, DY: LongInt); overload;
    // Moves the sides outwards.
    procedure Inflate(DL, DT, DR, DB: LongInt); overload;
    // The middle.
    function CenterPoint: TPoint;
    // A strip along one side.
    function SplitRect(Side: TSplitRectType; Thickness: LongInt): TRect; overload;
    // A strip along one side, as a share of the whole.
    function SplitRect(Side: TSplitRectType; Share: Double): TRect; overload;
    // The width.
    property Width: LongInt read GetWidth write SetWidth;
    // The height.
    property Height: LongInt read GetHeight write SetHeight;
    // The width and height.
    property Size: TSize read GetSize write SetSize;
    // The top left corner.
    property Location: TPoint read GetLocation write SetLocation;
  public
    case LongInt of
      0: (Left, Top, Right, Bottom: LongInt);
      1: (TopLeft, BottomRight: TPoint);
      2: (Vector: TArray4IntegerType);
  end;
  // A pointer to a TRect.
  PRect = ^TRect;

// Makes a point.
function Point(X, Y: Integer): TPoint; inline;
// Makes a size.
function Size(AWidth, AHeight: Integer): TSize;
// The size of a rectangle.
function Size(const R: TRect): TSize;
// Makes a rectangle from its sides.
function Rect(Left, Top, Right, Bottom: Integer): TRect;
// Makes a rectangle from its corner and size.
function Bounds(ALeft, ATop, AWidth, AHeight: Integer): TRect;
// Whether two rectangles are the same.
function EqualRect(const A, B: TRect): Boolean;
// Whether a point is inside a rectangle.
function PtInRect(const R: TRect; const P: TPoint): Boolean;
// Whether a rectangle has no area.
function IsRectEmpty(const R: TRect): Boolean;
// Gets the overlap of two rectangles; False, with all zeros, if there is none.
function IntersectRect(var R: TRect; const A, B: TRect): Boolean;
// Gets the smallest rectangle around two; False, with all zeros, if it is empty.
function UnionRect(var R: TRect; const A, B: TRect): Boolean;
// Moves a rectangle.
function OffsetRect(var R: TRect; DX, DY: Integer): Boolean;
// Moves the sides of a rectangle outwards.
function InflateRect(var R: TRect; DX, DY: Integer): Boolean;
// The middle of a rectangle.
function CenterPoint(const R: TRect): TPoint;
