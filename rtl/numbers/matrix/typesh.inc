// Declarations: the vector and the matrix of one size and real type.

type
  // The elements of a vector.
  TVectorData = array[0..Size - 1] of TReal;
  // The rows of a matrix.
  TMatrixData = array[0..Size - 1, 0..Size - 1] of TReal;

  // A vector.
  TVector = object
    // The elements.
    Data: TVectorData;
    // Sets every element to 0.
    constructor Init_Zero;
    // Sets every element to 1.
    constructor Init_One;
    {$if Size = 2}
    // Sets the elements.
    constructor Init(A, B: TReal);
    {$elseif Size = 3}
    // Sets the elements.
    constructor Init(A, B, C: TReal);
    {$elseif Size = 4}
    // Sets the elements.
    constructor Init(A, B, C, D: TReal);
    {$endif}
    // The length.
    function Length: TReal;
    // The square of the length.
    function Squared_Length: TReal;
  end;

  // A square matrix.
  TMatrix = object
    // The elements, by row and column.
    Data: TMatrixData;
    // Sets every element to 0.
    constructor Init_Zero;
    // Sets the diagonal to 1 and the rest to 0.
    constructor Init_Identity;
    {$if Size = 2}
    // Sets the elements, row by row.
    constructor Init(AA, AB, BA, BB: TReal);
    {$elseif Size = 3}
    // Sets the elements, row by row.
    constructor Init(AA, AB, AC, BA, BB, BC, CA, CB, CC: TReal);
    {$elseif Size = 4}
    // Sets the elements, row by row.
    constructor Init(AA, AB, AC, AD, BA, BB, BC, BD, CA, CB, CC, CD, DA, DB, DC, DD: TReal);
    {$endif}
    // One column.
    function Get_Column(C: Byte): TVector;
    // One row.
    function Get_Row(R: Byte): TVector;
    // Replaces a column.
    procedure Set_Column(C: Byte; const V: TVector);
    // Replaces a row.
    procedure Set_Row(R: Byte; const V: TVector);
    // The determinant.
    function Determinant: TReal;
    // The inverse, given the determinant.
    function Inverse(ADeterminant: TReal): TMatrix;
    // The matrix with rows and columns exchanged.
    function Transpose: TMatrix;
  end;
