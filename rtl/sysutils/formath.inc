// Declarations: format and its relatives, and SScanf.

// Fills the %d, %s, %f and other places of Fmt with Args.
function Format(const Fmt: string; const Args: array of const): string;
// Fills the %d, %s, %f and other places of Fmt with Args, with the given settings.
function Format(const Fmt: string; const Args: array of const; const Settings: TFormatSettings): string;
// Fills the %d, %s, %f and other places of Fmt with Args.
function UnicodeFormat(const Fmt: UnicodeString; const Args: array of const): UnicodeString;
// Fills the %d, %s, %f and other places of Fmt with Args, with the given settings.
function UnicodeFormat(const Fmt: UnicodeString; const Args: array of const;
  const Settings: TFormatSettings): UnicodeString;
// Fills the %d, %s, %f and other places of Fmt with Args.
function WideFormat(const Fmt: WideString; const Args: array of const): WideString;
// Fills the %d, %s, %f and other places of Fmt with Args, with the given settings.
function WideFormat(const Fmt: WideString; const Args: array of const; const Settings: TFormatSettings): WideString;
// Formats into a variable.
procedure FmtStr(var Res: string; const Fmt: string; const Args: array of const);
// Formats into a variable, with the given settings.
procedure FmtStr(var Res: string; const Fmt: string; const Args: array of const; const Settings: TFormatSettings);
// Formats into a variable.
procedure UnicodeFmtStr(var Res: UnicodeString; const Fmt: UnicodeString; const Args: array of const);
// Formats into a variable, with the given settings.
procedure UnicodeFmtStr(var Res: UnicodeString; const Fmt: UnicodeString; const Args: array of const;
  const Settings: TFormatSettings);
// Formats into a variable.
procedure WideFmtStr(var Res: WideString; const Fmt: WideString; const Args: array of const);
// Formats into a variable, with the given settings.
procedure WideFmtStr(var Res: WideString; const Fmt: WideString; const Args: array of const;
  const Settings: TFormatSettings);
// Formats into a null-terminated buffer and returns it.
function StrFmt(Buffer, Fmt: PChar; const Args: array of const): PChar;
// Formats into a null-terminated buffer and returns it, with the given settings.
function StrFmt(Buffer, Fmt: PChar; const Args: array of const; const Settings: TFormatSettings): PChar;
// Formats at most MaxLen characters into a null-terminated buffer and returns it.
function StrLFmt(Buffer: PChar; MaxLen: Cardinal; Fmt: PChar; const Args: array of const): PChar;
// Formats at most MaxLen characters into a null-terminated buffer and returns it, with the given settings.
function StrLFmt(Buffer: PChar; MaxLen: Cardinal; Fmt: PChar; const Args: array of const;
  const Settings: TFormatSettings): PChar;
// Formats at most BufLen characters into a buffer and returns how many.
function FormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const): Cardinal;
// Formats at most BufLen characters into a buffer and returns how many, with the given settings.
function FormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const;
  const Settings: TFormatSettings): Cardinal;
// Formats at most BufLen characters into a buffer and returns how many.
function UnicodeFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal;
  const Args: array of const): Cardinal;
// Formats at most BufLen characters into a buffer and returns how many, with the given settings.
function UnicodeFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const;
  const Settings: TFormatSettings): Cardinal;
// Formats at most BufLen characters into a buffer and returns how many.
function WideFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal;
  const Args: array of const): Cardinal;
// Formats at most BufLen characters into a buffer and returns how many, with the given settings.
function WideFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const;
  const Settings: TFormatSettings): Cardinal;
// Reads %d, %f, %s and %c values from S into Pointers, and returns how many.
function SScanf(const S: string; const Fmt: string; const Pointers: array of Pointer): Integer;
