// Exceptions, text formatting and conversion, dates, files and the environment.
unit SysUtils;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}{$macro on}
{$modeswitch advancedrecords}{$modeswitch typehelpers}

interface

{$I sysutils/basicsh.inc}
{$I sysutils/exceptionsh.inc}
{$I sysutils/settingsh.inc}
{$I sysutils/textsh.inc}
{$I sysutils/localeh.inc}
{$I sysutils/pcharsh.inc}
{$I sysutils/integersh.inc}
{$I sysutils/floatsh.inc}
{$I sysutils/picturesh.inc}
{$I sysutils/formath.inc}
{$I sysutils/datesh.inc}
{$I sysutils/datetexth.inc}
{$I sysutils/builderh.inc}
{$I sysutils/encodingh.inc}
{$I sysutils/filenamesh.inc}
{$I sysutils/filesh.inc}
{$I sysutils/processh.inc}
{$I sysutils/oserrorsh.inc}
{$I sysutils/guidsh.inc}
{$I sysutils/stringhelperh.inc}
{$I sysutils/helpersh.inc}

implementation

uses SysConst, kpUnicode;

{$I sysutils/basics.inc}
{$I sysutils/exceptions.inc}
{$I sysutils/buffer.inc}
{$I sysutils/texts.inc}
{$I sysutils/locale.inc}
{$I sysutils/pchars.inc}
{$I sysutils/integers.inc}
{$I sysutils/decimal.inc}
{$I sysutils/floats.inc}
{$I sysutils/pictures.inc}
{$I sysutils/format.inc}
{$I sysutils/dates.inc}
{$I sysutils/datetext.inc}
{$I sysutils/builder.inc}
{$I sysutils/encoding.inc}
{$I sysutils/oserrors.inc}
{$I sysutils/filenames.inc}
{$I sysutils/files.inc}
{$I sysutils/process.inc}
{$I sysutils/guids.inc}
{$I sysutils/stringsearch.inc}
{$I sysutils/stringhelper.inc}
{$I sysutils/helpers.inc}

initialization
  ErrorProc := @RaiseRunError;
  ExceptProc := @ReportUnhandled;
  AssertErrorProc := @RaiseAssertion;
  AbstractErrorProc := @RaiseAbstract;
finalization
  if Assigned(ReleaseEncodings) then
    ReleaseEncodings();
end.
