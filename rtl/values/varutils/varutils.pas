// The layer under Variants: plain values out of a TVarData, and the arrays that variants hold.
unit VarUtils;

{$mode objfpc}{$H+}{$R-}{$Q-}

interface

uses SysUtils;

const
  // Success.
  VAR_OK = HRESULT(0);
  // An argument was left out.
  VAR_PARAMNOTFOUND = HRESULT($80020004);
  // A value cannot be converted.
  VAR_TYPEMISMATCH = HRESULT($80020005);
  // The type is unknown.
  VAR_BADVARTYPE = HRESULT($80020008);
  // An exception was raised.
  VAR_EXCEPTION = HRESULT($80020009);
  // A value does not fit.
  VAR_OVERFLOW = HRESULT($8002000A);
  // An index is out of range.
  VAR_BADINDEX = HRESULT($8002000B);
  // The array is locked.
  VAR_ARRAYISLOCKED = HRESULT($8002000D);
  // The operation is not available.
  VAR_NOTIMPL = HRESULT($80004001);
  // No memory is left.
  VAR_OUTOFMEMORY = HRESULT($8007000E);
  // An argument is wrong.
  VAR_INVALIDARG = HRESULT($80070057);
  // Any other failure.
  VAR_UNEXPECTED = HRESULT($8000FFFF);
  // The elements need no care.
  ARR_NONE = $0000;
  // The array cannot be resized.
  ARR_FIXEDSIZE = $0010;
  // The elements are wide strings.
  ARR_OLESTR = $0100;
  // The elements are interfaces.
  ARR_UNKNOWN = $0200;
  // The elements are IDispatch interfaces.
  ARR_DISPATCH = $0400;
  // The elements are variants.
  ARR_VARIANT = $0800;

{$I plainvaluesh.inc}
{$I safearraysh.inc}
{$I dumph.inc}

implementation

{$I plainvalues.inc}
{$I safearrays.inc}
{$I dump.inc}

end.
