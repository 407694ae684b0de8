// Exact decimal numbers of up to 64 digits.
unit FmtBCD;

{$mode objfpc}{$H+}{$R-}{$Q-}{$macro on}

interface

uses SysUtils, Variants;

const
  // The most digits of a TBCD.
  MaxFmtBCDFractionSize = 64;
  // The number of bytes that hold them.
  MaxFmtBCDDigits = 32;
  // The usual number of decimals of a database field.
  DefaultFmtBCDScale = 6;
  // The most digits that are sure to fit a Currency.
  MaxBCDPrecision = 18;
  // The decimals of a Currency.
  MaxBCDScale = 4;

type
  // The text of a number.
  FmtBCDStringType = string[255];
  // Points to a TBCD.
  PBCD = ^TBCD;
  // A decimal number.
  TBCD = packed record
    // The number of digits in use.
    Precision: 0..MaxFmtBCDFractionSize;
    // The sign in bit 7, and the number of decimals in the low six bits.
    SignSpecialPlaces: Byte;
    // Two digits in each byte, the highest first.
    Fraction: packed array[0..MaxFmtBCDDigits - 1] of Byte;
  end;
  // A failure of decimal arithmetic.
  EBCDException = class(Exception);
  // A number that does not fit, or a text that is none.
  EBCDOverflowException = class(EBCDException);
  // An operation that decimals do not have.
  EBCDNotImplementedException = class(EBCDException);

const
  // Zero, with no digits.
  NullBCD: TBCD = (Precision: 0; SignSpecialPlaces: 0);
  // Zero, with one digit.
  ZeroBCD: TBCD = (Precision: 1; SignSpecialPlaces: 0);
  // One.
  OneBCD: TBCD = (Precision: 1; SignSpecialPlaces: 0;
    Fraction: ($10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));

{$I conversionsh.inc}
{$I arithmetich.inc}
{$I variantsh.inc}

implementation

uses Math, SysConst;

{$I digits.inc}
{$I conversions.inc}
{$I arithmetic.inc}
{$I variants.inc}

finalization
  Factory.Free;
end.
