// Values whose type is decided at run time: their conversions, operators, arrays and custom types.
unit Variants;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}

interface

uses SysUtils, TypInfo;

{$I errorsh.inc}
{$I valuesh.inc}
{$I operatorsh.inc}
{$I arraysh.inc}
{$I customh.inc}
{$I propertiesh.inc}

implementation

uses SysConst, Math, VarUtils;

{$I errors.inc}
{$I values.inc}
{$I operators.inc}
{$I arrays.inc}
{$I custom.inc}
{$I properties.inc}
{$I manager.inc}

initialization
  InstallManager;
  InvalidCustomVariantType := TCustomVariantType(Pointer(-1));
  SetClearVarToEmptyParam(TVarData(EmptyParam));
end.
