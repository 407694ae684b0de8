// Declarations: dates and times to text and back.

type
  // Lets [h], [n] and [s] count past a day.
  TFormatDateTimeOption = (fdoInterval);
  // Options of FormatDateTime.
  TFormatDateTimeOptions = set of TFormatDateTimeOption;

// Writes a moment after a picture such as 'yyyy-mm-dd hh:nn:ss'.
function FormatDateTime(const FormatStr: string; DateTime: TDateTime; Options: TFormatDateTimeOptions = []): string;
// Writes a moment after a picture such as 'yyyy-mm-dd hh:nn:ss', with the given settings.
function FormatDateTime(const FormatStr: string; DateTime: TDateTime; const Settings: TFormatSettings;
  Options: TFormatDateTimeOptions = []): string;
// Writes a moment after a picture, into a variable.
procedure DateTimeToString(out Result: string; const FormatStr: string; const DateTime: TDateTime;
  Options: TFormatDateTimeOptions = []);
// Writes a moment after a picture, into a variable, with the given settings.
procedure DateTimeToString(out Result: string; const FormatStr: string; const DateTime: TDateTime;
  const Settings: TFormatSettings; Options: TFormatDateTimeOptions = []);
// Writes a date in the short format.
function DateToStr(Date: TDateTime): string;
// Writes a date in the short format, with the given settings.
function DateToStr(Date: TDateTime; const Settings: TFormatSettings): string;
// Writes a time in the long format.
function TimeToStr(Time: TDateTime): string;
// Writes a time in the long format, with the given settings.
function TimeToStr(Time: TDateTime; const Settings: TFormatSettings): string;
// Writes a date and, unless it is midnight, the time.
function DateTimeToStr(DateTime: TDateTime; ForceTimeIfZero: Boolean = False): string;
// Writes a date and, unless it is midnight, the time, with the given settings.
function DateTimeToStr(DateTime: TDateTime; const Settings: TFormatSettings;
  ForceTimeIfZero: Boolean = False): string;
// Reads a date; False if the text is not one.
function TryStrToDate(const S: string; out Value: TDateTime): Boolean;
// Reads a date; False if the text is not one, with the given settings.
function TryStrToDate(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
// Reads a date with the given separator; False if the text is not one.
function TryStrToDate(const S: string; out Value: TDateTime; Separator: Char): Boolean;
// Reads a date, or raises EConvertError.
function StrToDate(const S: string): TDateTime;
// Reads a date, or raises EConvertError, with the given settings.
function StrToDate(const S: string; const Settings: TFormatSettings): TDateTime;
// Reads a date with the given separator, or raises EConvertError.
function StrToDate(const S: string; Separator: Char): TDateTime;
// Reads a date, or gives Default.
function StrToDateDef(const S: string; const Default: TDateTime; Separator: Char = #0): TDateTime;
// Reads a time of day; False if the text is not one.
function TryStrToTime(const S: string; out Value: TDateTime): Boolean;
// Reads a time of day; False if the text is not one, with the given settings.
function TryStrToTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
// Reads a time of day with the given separator; False if the text is not one.
function TryStrToTime(const S: string; out Value: TDateTime; Separator: Char): Boolean;
// Reads a time of day, or raises EConvertError.
function StrToTime(const S: string): TDateTime;
// Reads a time of day, or raises EConvertError, with the given settings.
function StrToTime(const S: string; const Settings: TFormatSettings): TDateTime;
// Reads a time of day with the given separator, or raises EConvertError.
function StrToTime(const S: string; Separator: Char): TDateTime;
// Reads a time of day, or gives Default.
function StrToTimeDef(const S: string; const Default: TDateTime; Separator: Char = #0): TDateTime;
// Reads a date in the order of a picture; False if the text is not one.
function TryStrToDate(const S: string; out Value: TDateTime; const UseFormat: string; Separator: Char = #0): Boolean;
// Reads a date in the order of a picture, or raises EConvertError.
function StrToDate(const S: string; const UseFormat: string; Separator: Char = #0): TDateTime;
// Reads a date in the order of a picture, or raises EConvertError.
function StrToDate(const S: PChar; Len: Integer; const UseFormat: string; Separator: Char = #0): TDateTime;
// Reads a time of day from a buffer, or raises EConvertError.
function StrToTime(const S: PChar; Len: Integer; Separator: Char = #0): TDateTime;
// Reads a date, a time or both; False if the text is none of them.
function TryStrToDateTime(const S: string; out Value: TDateTime): Boolean;
// Reads a date, a time or both; False if the text is none of them, with the given settings.
function TryStrToDateTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
// Reads a date, a time or both, or raises EConvertError.
function StrToDateTime(const S: string): TDateTime;
// Reads a date, a time or both, or raises EConvertError, with the given settings.
function StrToDateTime(const S: string; const Settings: TFormatSettings): TDateTime;
// Reads a date, a time or both, or gives Default.
function StrToDateTimeDef(const S: string; const Default: TDateTime): TDateTime;
// Reads a date, a time or both, or gives Default, with the given settings.
function StrToDateTimeDef(const S: string; const Default: TDateTime; const Settings: TFormatSettings): TDateTime;
