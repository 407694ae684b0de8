// Declarations: the operators of one size and real type.

// Adds element by element.
operator + (const X, Y: TVector): TVector;
// Subtracts element by element.
operator - (const X, Y: TVector): TVector;
// Multiplies element by element.
operator * (const X, Y: TVector): TVector;
// Negates every element.
operator - (const X: TVector): TVector;
// Adds Y to every element.
operator + (const X: TVector; Y: TReal): TVector;
// Subtracts Y from every element.
operator - (const X: TVector; Y: TReal): TVector;
// Multiplies every element by Y.
operator * (const X: TVector; Y: TReal): TVector;
// Divides every element by Y.
operator / (const X: TVector; Y: TReal): TVector;
// Adds element by element.
operator + (const X, Y: TMatrix): TMatrix;
// Subtracts element by element.
operator - (const X, Y: TMatrix): TMatrix;
// Negates every element.
operator - (const X: TMatrix): TMatrix;
// Adds Y to every element.
operator + (const X: TMatrix; Y: TReal): TMatrix;
// Subtracts Y from every element.
operator - (const X: TMatrix; Y: TReal): TMatrix;
// Multiplies every element by Y.
operator * (const X: TMatrix; Y: TReal): TMatrix;
// Divides every element by Y.
operator / (const X: TMatrix; Y: TReal): TMatrix;
// The dot product.
operator ** (const X, Y: TVector): TReal;
// Applies a matrix to a vector.
operator * (const X: TMatrix; const Y: TVector): TVector;
// The matrix product.
operator * (const X, Y: TMatrix): TMatrix;
{$if Size = 3}
// The cross product.
operator >< (const X, Y: TVector): TVector;
{$endif}
