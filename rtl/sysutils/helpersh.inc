// Declarations: the methods of numbers and Booleans. Each family is written once and included for each type.

type
  {$push}{$scopedenums on}
  // Whether a Boolean is written as a word.
  TUseBoolStrs = (False, True);
  {$pop}
  // The number of a bit in a Byte.
  TByteBitIndex = 0..7;
  // The number of a bit in a ShortInt.
  TShortIntBitIndex = 0..7;
  // The number of a bit in a Word.
  TWordBitIndex = 0..15;
  // The number of a bit in a SmallInt.
  TSmallIntBitIndex = 0..15;
  // The number of a bit in a Cardinal.
  TCardinalBitIndex = 0..31;
  // The number of a bit in an Integer.
  TIntegerBitIndex = 0..31;
  // The number of a bit in a LongInt.
  TLongIntBitIndex = 0..31;
  // The number of a bit in a QWord.
  TQWordBitIndex = 0..63;
  // The number of a bit in an Int64.
  TInt64BitIndex = 0..63;
  // The number of a bit in a NativeUInt.
  TNativeUIntBitIndex = 0..63;
  // The number of a bit in a NativeInt.
  TNativeIntBitIndex = 0..63;

{$define THelper := TSingleHelper}{$define TValue := Single}{$define TStored := Single}
{$define TBits := LongWord}{$define SingleHelper}
{$I floathelperh.inc}
{$define THelper := TDoubleHelper}{$define TValue := Double}{$define TStored := Double}
{$define TBits := QWord}{$undef SingleHelper}
{$I floathelperh.inc}
{$define THelper := TExtendedHelper}{$define TValue := Extended}{$define TStored := Extended}
{$ifdef FPC_HAS_TYPE_EXTENDED}{$define Float80Helper}{$endif}
{$I floathelperh.inc}
{$undef Float80Helper}
{$define THelper := TByteHelper}{$define TValue := Byte}{$define TBitIndex := TByteBitIndex}
{$I integerhelperh.inc}
{$define THelper := TShortIntHelper}{$define TValue := ShortInt}{$define TBitIndex := TShortIntBitIndex}
{$I integerhelperh.inc}
{$define THelper := TWordHelper}{$define TValue := Word}{$define TBitIndex := TWordBitIndex}
{$I integerhelperh.inc}
{$define THelper := TSmallIntHelper}{$define TValue := SmallInt}{$define TBitIndex := TSmallIntBitIndex}
{$I integerhelperh.inc}
{$define THelper := TCardinalHelper}{$define TValue := Cardinal}{$define TBitIndex := TCardinalBitIndex}
{$I integerhelperh.inc}
{$define THelper := TIntegerHelper}{$define TValue := Integer}{$define TBitIndex := TIntegerBitIndex}
{$I integerhelperh.inc}
{$define THelper := TQWordHelper}{$define TValue := QWord}{$define TBitIndex := TQWordBitIndex}
{$I integerhelperh.inc}
{$define THelper := TInt64Helper}{$define TValue := Int64}{$define TBitIndex := TInt64BitIndex}
{$I integerhelperh.inc}
{$define THelper := TNativeUIntHelper}{$define TValue := NativeUInt}{$define TBitIndex := TNativeUIntBitIndex}
{$I integerhelperh.inc}
{$define THelper := TNativeIntHelper}{$define TValue := NativeInt}{$define TBitIndex := TNativeIntBitIndex}
{$I integerhelperh.inc}
{$define THelper := TBooleanHelper}{$define TValue := Boolean}
{$I booleanhelperh.inc}
{$define THelper := TByteBoolHelper}{$define TValue := ByteBool}
{$I booleanhelperh.inc}
{$define THelper := TWordBoolHelper}{$define TValue := WordBool}
{$I booleanhelperh.inc}
{$define THelper := TLongBoolHelper}{$define TValue := LongBool}
{$I booleanhelperh.inc}
