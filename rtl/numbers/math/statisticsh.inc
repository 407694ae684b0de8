// Declarations: statistics and random choices.

{$define TSample := Single}{$define PSample := PSingle}
{$I samplesh.inc}
{$define TSample := Double}{$define PSample := PDouble}
{$I samplesh.inc}
{$define TSample := Extended}{$define PSample := PExtended}
{$I samplesh.inc}

// The sum.
function SumInt(const Data: array of Integer): Int64;
// The sum.
function SumInt(const Data: PInteger; const N: Integer): Int64;
// The average.
function Mean(const Data: array of Integer): Float;
// The average.
function Mean(const Data: PInteger; const N: Integer): Float;
// The sum.
function SumInt(const Data: array of Int64): Int64;
// The sum.
function SumInt(const Data: PInt64; const N: Integer): Int64;
// The average.
function Mean(const Data: array of Int64): Float;
// The average.
function Mean(const Data: PInt64; const N: Integer): Float;
// The smallest value.
function MinValue(const Data: array of Integer): Integer;
// The smallest value.
function MinValue(const Data: PInteger; const N: Integer): Integer;
// The largest value.
function MaxValue(const Data: array of Integer): Integer;
// The largest value.
function MaxValue(const Data: PInteger; const N: Integer): Integer;
// The smallest value.
function MinIntValue(const Data: array of Integer): Integer;
// The largest value.
function MaxIntValue(const Data: array of Integer): Integer;
// A random number from a normal distribution.
function RandG(Mean, StdDev: Float): Float;
// A random number from the lower bound up to, but without, the higher.
function RandomRange(const AFrom, ATo: Integer): Integer;
// A random number from the lower bound up to, but without, the higher.
function RandomRange(const AFrom, ATo: Int64): Int64;
// One of the values, at random.
function RandomFrom(const Values: array of Double): Double; overload;
// One of the values, at random.
function RandomFrom(const Values: array of Integer): Integer; overload;
// One of the values, at random.
function RandomFrom(const Values: array of Int64): Int64; overload;
// One of the values, at random.
generic function RandomFrom<T>(const Values: array of T): T;
