// Values whose type is decided at run time: their conversions, operators, arrays and custom types.
unit Variants;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}

interface

uses SysUtils, TypInfo;

{$I variants/errorsh.inc}
{$I variants/valuesh.inc}
{$I variants/operatorsh.inc}
{$I variants/arraysh.inc}
{$I variants/customh.inc}
{$I variants/propertiesh.inc}

implementation

uses SysConst, Math, VarUtils;

{$I variants/errors.inc}
{$I variants/values.inc}
{$I variants/operators.inc}
{$I variants/arrays.inc}
{$I variants/custom.inc}
{$I variants/properties.inc}
{$I variants/manager.inc}

initialization
  InstallManager;
  InvalidCustomVariantType := TCustomVariantType(Pointer(-1));
  SetClearVarToEmptyParam(TVarData(EmptyParam));
end.
