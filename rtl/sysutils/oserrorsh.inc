// Declarations: the errors of the operating system.

// The errno value of the last file routine that failed.
function GetLastOSError: Integer;
// The text for an errno value.
function SysErrorMessage(ErrorCode: Integer): string;
// Raises EOSError for the last error.
procedure RaiseLastOSError; overload;
// Raises EOSError for an errno value.
procedure RaiseLastOSError(LastError: Integer); overload;
// Raises EOSError unless the errno value is zero.
procedure CheckOSError(LastError: Integer);
