// Declarations: statistics of the real type TSample, with pointer PSample.

// The smallest value.
function MinValue(const Data: array of TSample): TSample;
// The smallest value.
function MinValue(const Data: PSample; const N: Integer): TSample;
// The largest value.
function MaxValue(const Data: array of TSample): TSample;
// The largest value.
function MaxValue(const Data: PSample; const N: Integer): TSample;
// The sum.
function Sum(const Data: array of TSample): Float;
// The sum.
function Sum(const Data: PSample; const N: Integer): Float;
// The average.
function Mean(const Data: array of TSample): Float;
// The average.
function Mean(const Data: PSample; const N: Integer): Float;
// The sum of the squares.
function SumOfSquares(const Data: array of TSample): Float;
// The sum of the squares.
function SumOfSquares(const Data: PSample; const N: Integer): Float;
// The Euclidean length.
function Norm(const Data: array of TSample): Float;
// The Euclidean length.
function Norm(const Data: PSample; const N: Integer): Float;
// The sum of the squared distances from the average.
function TotalVariance(const Data: array of TSample): Float;
// The sum of the squared distances from the average.
function TotalVariance(const Data: PSample; const N: Integer): Float;
// The variance of a sample.
function Variance(const Data: array of TSample): Float;
// The variance of a sample.
function Variance(const Data: PSample; const N: Integer): Float;
// The variance of a whole population.
function PopnVariance(const Data: array of TSample): Float;
// The variance of a whole population.
function PopnVariance(const Data: PSample; const N: Integer): Float;
// The standard deviation of a sample.
function StdDev(const Data: array of TSample): Float;
// The standard deviation of a sample.
function StdDev(const Data: PSample; const N: Integer): Float;
// The standard deviation of a whole population.
function PopnStdDev(const Data: array of TSample): Float;
// The standard deviation of a whole population.
function PopnStdDev(const Data: PSample; const N: Integer): Float;
// The sum, and the sum of the squares.
procedure SumsAndSquares(const Data: array of TSample; var Total, Squares: Float);
// The sum, and the sum of the squares.
procedure SumsAndSquares(const Data: PSample; const N: Integer; var Total, Squares: Float);
// The average, and the standard deviation of a sample.
procedure MeanAndStdDev(const Data: array of TSample; var Average, Deviation: Float);
// The average, and the standard deviation of a sample.
procedure MeanAndStdDev(const Data: PSample; const N: Integer; var Average, Deviation: Float);
// The average, the second to fourth central moments, the skew and the kurtosis.
procedure MomentSkewKurtosis(const Data: array of TSample; out M1, M2, M3, M4, Skew, Kurtosis: Float);
// The average, the second to fourth central moments, the skew and the kurtosis.
procedure MomentSkewKurtosis(const Data: PSample; const N: Integer; out M1, M2, M3, M4, Skew, Kurtosis: Float);
