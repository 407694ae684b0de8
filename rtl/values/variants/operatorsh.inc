// Declarations: arithmetic, logic and comparison.

type
  // How two variants compare.
  TVariantRelationship = (vrEqual, vrLessThan, vrGreaterThan, vrNotEqual);
  // Whether comparing Null raises, is always False, or puts Null first.
  TNullCompareRule = (ncrError, ncrStrict, ncrLoose);

var
  // What = and <> do with Null.
  NullEqualityRule: TNullCompareRule = ncrLoose;
  // What <, <=, > and >= do with Null.
  NullMagnitudeRule: TNullCompareRule = ncrLoose;

// Whether two variants are equal; Null and an empty variant equal only themselves.
function VarSameValue(const A, B: Variant): Boolean;
// How two variants compare; Null and an empty variant have no order.
function VarCompareValue(const A, B: Variant): TVariantRelationship;
// Whether a variant lies between two others, both included.
function VarInRange(const Value, AMin, AMax: Variant): Boolean;
// The nearest value within a range.
function VarEnsureRange(const Value, AMin, AMax: Variant): Variant;
