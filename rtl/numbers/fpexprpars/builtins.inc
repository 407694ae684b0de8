// The built-in functions.

type
  // Each is named as in an expression, after `fn`.
  TBuiltIn = (fnPi, fnCos, fnSin, fnArcTan, fnAbs, fnSqr, fnSqrt, fnExp, fnLn, fnLog, fnFrac, fnInt, fnRound,
    fnTrunc, fnLength, fnCopy, fnDelete, fnPos, fnLowerCase, fnUpperCase, fnStringReplace, fnCompareText, fnDate,
    fnTime, fnNow, fnDayOfWeek, fnExtractYear, fnExtractMonth, fnExtractDay, fnExtractHour, fnExtractMin,
    fnExtractSec, fnExtractMSec, fnEncodeDate, fnEncodeTime, fnEncodeDateTime, fnShortDayName, fnShortMonthName,
    fnLongDayName, fnLongMonthName, fnShl, fnShr, fnIfS, fnIfF, fnIfD, fnIfI, fnIntToStr, fnStrToInt, fnStrToIntDef,
    fnFloatToStr, fnStrToFloat, fnStrToFloatDef, fnBoolToStr, fnStrToBool, fnStrToBoolDef, fnDateToStr, fnTimeToStr,
    fnStrToDate, fnStrToDateDef, fnStrToTime, fnStrToTimeDef, fnStrToDateTime, fnStrToDateTimeDef, fnFormatFloat,
    fnFormatDateTime);

const
  // The letter of the result's type, then those of the parameters.
  Signatures: array[TBuiltIn] of string = ('F', 'FF', 'FF', 'FF', 'FF', 'FF', 'FF', 'FF', 'FF', 'FF', 'FF', 'FF',
    'IF', 'IF', 'IS', 'SSII', 'SSII', 'ISS', 'SS', 'SS', 'SSSSBB', 'ISS', 'D', 'D', 'D', 'ID', 'ID', 'ID', 'ID',
    'ID', 'ID', 'ID', 'ID', 'DIII', 'DIIII', 'DIIIIIII', 'SI', 'SI', 'SI', 'SI', 'III', 'III', 'SBSS', 'FBFF',
    'DBDD', 'IBII', 'SI', 'IS', 'ISI', 'SF', 'FS', 'FSF', 'SB', 'BS', 'BSB', 'SD', 'SD', 'DS', 'DSD', 'DS', 'DSD',
    'DS', 'DSD', 'SSF', 'SSD');

function CategoryOf(BuiltIn: TBuiltIn): TBuiltInCategory;
begin
  case BuiltIn of
    fnPi..fnTrunc: Result := bcMath;
    fnLength..fnCompareText: Result := bcStrings;
    fnDate..fnLongMonthName: Result := bcDateTime;
    fnShl..fnIfI: Result := bcBoolean;
    fnIntToStr..fnFormatDateTime: Result := bcConversion;
  end;
end;

function FindBuiltIn(const Name: string; Categories: TBuiltInCategories; out BuiltIn: TBuiltIn): Boolean;
var
  Code: Integer;
begin
  Val('fn' + Name, BuiltIn, Code);
  Result := (Code = 0) and (CategoryOf(BuiltIn) in Categories);
end;

function Without(const S: string; Index, Count: Int64): string;
begin
  Result := S;
  Delete(Result, Index, Count);
end;

function Replaced(const S, Old, New: string; All, IgnoreCase: Boolean): string;
var
  Flags: TReplaceFlags;
begin
  Flags := [];
  if All then
    Include(Flags, rfReplaceAll);
  if IgnoreCase then
    Include(Flags, rfIgnoreCase);
  Result := StringReplace(S, Old, New, Flags);
end;

function PartsOf(Moment: TDateTime): TSystemTime;
begin
  DateTimeToSystemTime(Moment, Result);
end;

function NameAt(const Names: array of string; Number: Int64): string;
begin
  if (Number >= 1) and (Number <= Length(Names)) then
    Result := Names[Number - 1]
  else
    Result := '';
end;

function CallBuiltIn(BuiltIn: TBuiltIn; const A: TExprParameterArray): TFPExpressionResult;
begin
  Result.ResultType := CharToResultType(Signatures[BuiltIn][1]);
  case BuiltIn of
    fnPi: Result.ResFloat := Pi;
    fnCos: Result.ResFloat := Cos(A[0].ResFloat);
    fnSin: Result.ResFloat := Sin(A[0].ResFloat);
    fnArcTan: Result.ResFloat := ArcTan(A[0].ResFloat);
    fnAbs: Result.ResFloat := Abs(A[0].ResFloat);
    fnSqr: Result.ResFloat := Sqr(A[0].ResFloat);
    fnSqrt: Result.ResFloat := Sqrt(A[0].ResFloat);
    fnExp: Result.ResFloat := Exp(A[0].ResFloat);
    fnLn: Result.ResFloat := Ln(A[0].ResFloat);
    fnLog: Result.ResFloat := Log10(A[0].ResFloat);
    fnFrac: Result.ResFloat := Frac(A[0].ResFloat);
    fnInt: Result.ResFloat := Int(A[0].ResFloat);
    fnRound: Result.ResInteger := Round(A[0].ResFloat);
    fnTrunc: Result.ResInteger := Trunc(A[0].ResFloat);
    fnLength: Result.ResInteger := Length(A[0].ResString);
    fnCopy: Result.ResString := Copy(A[0].ResString, A[1].ResInteger, A[2].ResInteger);
    fnDelete: Result.ResString := Without(A[0].ResString, A[1].ResInteger, A[2].ResInteger);
    fnPos: Result.ResInteger := Pos(A[0].ResString, A[1].ResString);
    fnLowerCase: Result.ResString := LowerCase(A[0].ResString);
    fnUpperCase: Result.ResString := UpperCase(A[0].ResString);
    fnStringReplace: Result.ResString := Replaced(A[0].ResString, A[1].ResString, A[2].ResString, A[3].ResBoolean,
      A[4].ResBoolean);
    fnCompareText: Result.ResInteger := CompareText(A[0].ResString, A[1].ResString);
    fnDate: Result.ResDateTime := Date;
    fnTime: Result.ResDateTime := Time;
    fnNow: Result.ResDateTime := Now;
    fnDayOfWeek: Result.ResInteger := DayOfWeek(A[0].ResDateTime);
    fnExtractYear: Result.ResInteger := PartsOf(A[0].ResDateTime).Year;
    fnExtractMonth: Result.ResInteger := PartsOf(A[0].ResDateTime).Month;
    fnExtractDay: Result.ResInteger := PartsOf(A[0].ResDateTime).Day;
    fnExtractHour: Result.ResInteger := PartsOf(A[0].ResDateTime).Hour;
    fnExtractMin: Result.ResInteger := PartsOf(A[0].ResDateTime).Minute;
    fnExtractSec: Result.ResInteger := PartsOf(A[0].ResDateTime).Second;
    fnExtractMSec: Result.ResInteger := PartsOf(A[0].ResDateTime).Millisecond;
    fnEncodeDate: Result.ResDateTime := EncodeDate(A[0].ResInteger, A[1].ResInteger, A[2].ResInteger);
    fnEncodeTime: Result.ResDateTime := EncodeTime(A[0].ResInteger, A[1].ResInteger, A[2].ResInteger,
      A[3].ResInteger);
    fnEncodeDateTime: Result.ResDateTime := EncodeDate(A[0].ResInteger, A[1].ResInteger, A[2].ResInteger) +
      EncodeTime(A[3].ResInteger, A[4].ResInteger, A[5].ResInteger, A[6].ResInteger);
    fnShortDayName: Result.ResString := NameAt(DefaultFormatSettings.ShortDayNames, A[0].ResInteger);
    fnShortMonthName: Result.ResString := NameAt(DefaultFormatSettings.ShortMonthNames, A[0].ResInteger);
    fnLongDayName: Result.ResString := NameAt(DefaultFormatSettings.LongDayNames, A[0].ResInteger);
    fnLongMonthName: Result.ResString := NameAt(DefaultFormatSettings.LongMonthNames, A[0].ResInteger);
    fnShl: Result.ResInteger := A[0].ResInteger shl A[1].ResInteger;
    fnShr: Result.ResInteger := A[0].ResInteger shr A[1].ResInteger;
    fnIntToStr: Result.ResString := IntToStr(A[0].ResInteger);
    fnStrToInt: Result.ResInteger := StrToInt(A[0].ResString);
    fnStrToIntDef: Result.ResInteger := StrToIntDef(A[0].ResString, A[1].ResInteger);
    fnFloatToStr: Result.ResString := FloatToStr(A[0].ResFloat);
    fnStrToFloat: Result.ResFloat := StrToFloat(A[0].ResString);
    fnStrToFloatDef: Result.ResFloat := StrToFloatDef(A[0].ResString, A[1].ResFloat);
    fnBoolToStr: Result.ResString := BoolToStr(A[0].ResBoolean);
    fnStrToBool: Result.ResBoolean := StrToBool(A[0].ResString);
    fnStrToBoolDef: Result.ResBoolean := StrToBoolDef(A[0].ResString, A[1].ResBoolean);
    fnDateToStr: Result.ResString := DateToStr(A[0].ResDateTime);
    fnTimeToStr: Result.ResString := TimeToStr(A[0].ResDateTime);
    fnStrToDate: Result.ResDateTime := StrToDate(A[0].ResString);
    fnStrToDateDef: Result.ResDateTime := StrToDateDef(A[0].ResString, A[1].ResDateTime);
    fnStrToTime: Result.ResDateTime := StrToTime(A[0].ResString);
    fnStrToTimeDef: Result.ResDateTime := StrToTimeDef(A[0].ResString, A[1].ResDateTime);
    fnStrToDateTime: Result.ResDateTime := StrToDateTime(A[0].ResString);
    fnStrToDateTimeDef: Result.ResDateTime := StrToDateTimeDef(A[0].ResString, A[1].ResDateTime);
    fnFormatFloat: Result.ResString := FormatFloat(A[0].ResString, A[1].ResFloat);
    fnFormatDateTime: Result.ResString := FormatDateTime(A[0].ResString, A[1].ResDateTime);
    fnIfS..fnIfI: Result := A[2 - Ord(A[0].ResBoolean)];
  end;
end;
