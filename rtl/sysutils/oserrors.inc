// The errors of the operating system.

const
  ErrnoTexts: array[0..124] of PChar = (
    {$i ../os/errnotexts.inc});

// Notes the error if a result of the platform layer is one.
function Succeeded(Outcome: Int64): Boolean;
begin
  Result := Outcome >= 0;
  if not Result then
    kp_LastError := -Outcome;
end;

function OrMinusOne(Outcome: Int64): Int64;
begin
  Result := Outcome;
  if not Succeeded(Outcome) then
    Result := -1;
end;

function GetLastOSError: Integer;
begin
  Result := kp_LastError;
end;

function SysErrorMessage(ErrorCode: Integer): string;
begin
  if (ErrorCode >= 0) and (ErrorCode <= High(ErrnoTexts)) then
    Result := ErrnoTexts[ErrorCode]
  else
    Result := 'Unknown Error (' + IntToStr(ErrorCode) + ')';
end;

procedure RaiseLastOSError;
begin
  RaiseLastOSError(GetLastOSError);
end;

procedure RaiseLastOSError(LastError: Integer);
var
  Error: EOSError;
begin
  if LastError = 0 then
    Error := EOSError.Create(SUnkOSError)
  else
    Error := EOSError.CreateFmt(SOSError, [LastError, SysErrorMessage(LastError)]);
  Error.ErrorCode := LastError;
  raise Error;
end;

procedure CheckOSError(LastError: Integer);
begin
  if LastError <> 0 then
    RaiseLastOSError(LastError);
end;
