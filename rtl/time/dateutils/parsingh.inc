// Declarations: reading moments after a pattern, and in ISO 8601.

// Reads a moment after a pattern like that of FormatDateTime, or raises EConvertError.
function ScanDateTime(const Pattern, S: string; StartPos: Integer = 1): TDateTime; overload;
// Reads a moment after a pattern like that of FormatDateTime, or raises EConvertError, with the given settings.
function ScanDateTime(const Pattern, S: string; const Settings: TFormatSettings; StartPos: Integer = 1): TDateTime;
  overload;
// Reads YYYY-MM-DD or YYYYMMDD; False if the text is neither.
function TryISOStrToDate(const S: string; out Value: TDateTime): Boolean;
// Reads an ISO 8601 time of day and passes over its zone; False if the text is not one.
function TryISOStrToTime(const S: string; out Value: TDateTime): Boolean;
// Reads an ISO 8601 date and time and passes over the zone; False if the text is not one.
function TryISOStrToDateTime(const S: string; out Value: TDateTime): Boolean;
// Reads an ISO 8601 zone as the minutes to add to get UTC; False if the text is not one.
function TryISOTZStrToTZOffset(const S: string; out Offset: Integer): Boolean;
// Reads an ISO 8601 moment, as UTC or local time; False if the text is not one.
function TryISO8601ToDate(const S: string; out Value: TDateTime; ReturnUTC: Boolean = True): Boolean;
// Reads an ISO 8601 moment, as UTC or local time, or raises EConvertError.
function ISO8601ToDate(const S: string; ReturnUTC: Boolean = True): TDateTime;
// Reads an ISO 8601 moment, as UTC or local time, or gives Default.
function ISO8601ToDateDef(const S: string; Default: TDateTime; ReturnUTC: Boolean = True): TDateTime;
// Reads an ISO 8601 moment, as UTC or local time, or gives Default.
function ISO8601ToDateDef(const S: string; ReturnUTC: Boolean; Default: TDateTime): TDateTime;
// Writes a moment in ISO 8601, marked as UTC or with the local zone.
function DateToISO8601(const Value: TDateTime; InputIsUTC: Boolean = True): string;
