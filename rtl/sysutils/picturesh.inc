// Declarations: numbers written after a picture such as '#,##0.00'.

// Writes a number after a picture such as '#,##0.00'.
function FormatFloat(const Format: string; Value: Extended): string;
// Writes a number after a picture such as '#,##0.00', with the given settings.
function FormatFloat(const Format: string; Value: Extended; const Settings: TFormatSettings): string;
// Writes a number after a picture such as '#,##0.00'.
function FormatFloat(const Format: string; Value: Double): string;
// Writes a number after a picture such as '#,##0.00', with the given settings.
function FormatFloat(const Format: string; Value: Double; const Settings: TFormatSettings): string;
// Writes a number after a picture such as '#,##0.00'.
function FormatFloat(const Format: string; Value: Currency): string;
// Writes a number after a picture such as '#,##0.00', with the given settings.
function FormatFloat(const Format: string; Value: Currency; const Settings: TFormatSettings): string;
// Writes an amount after a picture such as '#,##0.00'.
function FormatCurr(const Format: string; Value: Currency): string;
// Writes an amount after a picture such as '#,##0.00', with the given settings.
function FormatCurr(const Format: string; Value: Currency; const Settings: TFormatSettings): string;
// Writes a number to a buffer after a picture and returns its length.
function FloatToTextFmt(Buffer: PChar; Value: Extended; Format: PChar): Integer;
// Writes a number to a buffer after a picture and returns its length, with the given settings.
function FloatToTextFmt(Buffer: PChar; Value: Extended; Format: PChar; const Settings: TFormatSettings): Integer;
// Writes 0.Digits times ten to the power of Point after a picture. Of at most 64 digits, the first is not 0.
function kp_FormatDigits(const Format: string; Negative: Boolean; const Digits: string; Point: SizeInt): string;
