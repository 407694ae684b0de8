// The methods of numbers and Booleans. Each family is written once and included for each type.

{$define THelper := TSingleHelper}{$define TValue := Single}{$define TStored := Single}
{$define TBits := LongWord}{$define SingleHelper}
{$I floathelper.inc}
{$define THelper := TDoubleHelper}{$define TValue := Double}{$define TStored := Double}
{$define TBits := QWord}{$undef SingleHelper}
{$I floathelper.inc}
{$define THelper := TExtendedHelper}{$define TValue := Extended}{$define TStored := Extended}
{$ifdef FPC_HAS_TYPE_EXTENDED}{$define Float80Helper}{$endif}
{$I floathelper.inc}
{$undef Float80Helper}
{$define THelper := TByteHelper}{$define TValue := Byte}{$define TBitIndex := TByteBitIndex}
{$I integerhelper.inc}
{$define THelper := TShortIntHelper}{$define TValue := ShortInt}{$define TBitIndex := TShortIntBitIndex}
{$I integerhelper.inc}
{$define THelper := TWordHelper}{$define TValue := Word}{$define TBitIndex := TWordBitIndex}
{$I integerhelper.inc}
{$define THelper := TSmallIntHelper}{$define TValue := SmallInt}{$define TBitIndex := TSmallIntBitIndex}
{$I integerhelper.inc}
{$define THelper := TCardinalHelper}{$define TValue := Cardinal}{$define TBitIndex := TCardinalBitIndex}
{$I integerhelper.inc}
{$define THelper := TIntegerHelper}{$define TValue := Integer}{$define TBitIndex := TIntegerBitIndex}
{$I integerhelper.inc}
{$define THelper := TQWordHelper}{$define TValue := QWord}{$define TBitIndex := TQWordBitIndex}
{$I integerhelper.inc}
{$define THelper := TInt64Helper}{$define TValue := Int64}{$define TBitIndex := TInt64BitIndex}
{$I integerhelper.inc}
{$define THelper := TNativeUIntHelper}{$define TValue := NativeUInt}{$define TBitIndex := TNativeUIntBitIndex}
{$I integerhelper.inc}
{$define THelper := TNativeIntHelper}{$define TValue := NativeInt}{$define TBitIndex := TNativeIntBitIndex}
{$I integerhelper.inc}
{$define THelper := TBooleanHelper}{$define TValue := Boolean}
{$I booleanhelper.inc}
{$define THelper := TByteBoolHelper}{$define TValue := ByteBool}
{$I booleanhelper.inc}
{$define THelper := TWordBoolHelper}{$define TValue := WordBool}
{$I booleanhelper.inc}
{$define THelper := TLongBoolHelper}{$define TValue := LongBool}
{$I booleanhelper.inc}
