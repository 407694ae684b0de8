// The texts of errno values.
unit Errors;

{$mode objfpc}

interface

uses UnixType;

const
  // The number of texts.
  sys_errn = 125;
  // The text of each errno value.
  sys_errlist: array[0..sys_errn - 1] of PChar = (
    {$i errnotexts.inc});

// The text of an errno value.
function StrError(Err: cint): string;
// Writes S and the text of an errno value to standard error.
procedure PError(const S: string; Errno: cint);

implementation

function StrError(Err: cint): string;
begin
  if (Err >= 0) and (Err < sys_errn) then Exit(sys_errlist[Err]);
  WriteStr(Result, 'Unknown Error (', Err, ')');
end;

procedure PError(const S: string; Errno: cint);
begin
  WriteLn(StdErr, S, ': ', StrError(Errno));
end;

end.
