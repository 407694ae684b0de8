// Declarations: the exceptions of variants, and the names in their messages.

type
  // An argument was left out.
  EVariantParamNotFoundError = class(EVariantError);
  // An operator does not apply to its operands.
  EVariantInvalidOpError = class(EVariantError);
  // A value cannot be converted.
  EVariantTypeCastError = class(EVariantError);
  // A value does not fit.
  EVariantOverflowError = class(EVariantError);
  // An argument is wrong.
  EVariantInvalidArgError = class(EVariantError);
  // The type is unknown.
  EVariantBadVarTypeError = class(EVariantError);
  // An index is out of range.
  EVariantBadIndexError = class(EVariantError);
  // The array is locked.
  EVariantArrayLockedError = class(EVariantError);
  // The variant holds no array.
  EVariantNotAnArrayError = class(EVariantError);
  // An array cannot be made.
  EVariantArrayCreateError = class(EVariantError);
  // The operation is not available.
  EVariantNotImplError = class(EVariantError);
  // No memory is left.
  EVariantOutOfMemoryError = class(EVariantError);
  // Any other failure.
  EVariantUnexpectedError = class(EVariantError);
  // A call by name failed.
  EVariantDispatchError = class(EVariantError);
  // A value is out of range.
  EVariantRangeCheckError = class(EVariantOverflowError);
  // Null was used where the rules forbid it.
  EVariantInvalidNullOpError = class(EVariantInvalidOpError);

const
  // The operators as they are written.
  VarOpAsText: array[TVarOp] of string = ('+', '-', '*', '/', 'div', 'mod', 'shl', 'shr', 'and', 'or', 'xor', '',
    '-', 'not', '=', '<>', '<', '<=', '>', '>=', '**');

// The name of a variant type.
function VarTypeAsText(const AType: TVarType): string;
// Raises EVariantTypeCastError.
procedure VarCastError;
// Raises EVariantTypeCastError.
procedure VarCastError(const SourceType, DestType: TVarType);
// Raises EVariantTypeCastError.
procedure VarCastErrorOle(const SourceType: TVarType);
// Raises EVariantInvalidOpError.
procedure VarInvalidOp;
// Raises EVariantInvalidOpError.
procedure VarInvalidOp(const Left, Right: TVarType; Op: TVarOp);
// Raises EVariantInvalidOpError.
procedure VarInvalidOp(const Operand: TVarType; Op: TVarOp);
// Raises EVariantInvalidNullOpError.
procedure VarInvalidNullOp;
// Raises EVariantBadVarTypeError.
procedure VarBadTypeError;
// Raises EVariantOverflowError.
procedure VarOverflowError;
// Raises EVariantOverflowError.
procedure VarOverflowError(const SourceType, DestType: TVarType);
// Raises EVariantBadIndexError.
procedure VarBadIndexError;
// Raises EVariantArrayLockedError.
procedure VarArrayLockedError;
// Raises EVariantNotImplError.
procedure VarNotImplError;
// Raises EVariantOutOfMemoryError.
procedure VarOutOfMemoryError;
// Raises EVariantUnexpectedError.
procedure VarUnexpectedError;
// Raises EVariantArrayCreateError.
procedure VarArrayCreateError;
// Raises EVariantInvalidArgError.
procedure VarInvalidArgError;
// Raises EVariantInvalidArgError.
procedure VarInvalidArgError(AType: TVarType);
// Raises EVariantRangeCheckError.
procedure VarRangeCheckError(const AType: TVarType);
// Raises EVariantRangeCheckError.
procedure VarRangeCheckError(const SourceType, DestType: TVarType);
// Raises the exception for a result code, unless it is VAR_OK.
procedure VarResultCheck(Outcome: HRESULT);
// Raises the exception for the result code of a conversion, unless it is VAR_OK.
procedure VarResultCheck(Outcome: HRESULT; SourceType, DestType: TVarType);
// Within an except block, raises the variant exception that fits the one being handled.
procedure HandleConversionException(const SourceType, DestType: TVarType);
