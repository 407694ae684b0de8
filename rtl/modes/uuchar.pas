// Makes Char two bytes wide. Mode delphiunicode loads it into every program and unit.
unit UUChar;

{$mode objfpc}

interface

type
  // A UTF-16 code unit.
  Char = WideChar;
  // A pointer to zero-terminated UTF-16 text.
  PChar = PWideChar;

// A word of the command line; 0 is the program itself.
function ParamStr(Param: LongInt): UnicodeString;

implementation

function ParamStr(Param: LongInt): UnicodeString;
begin
  Result := UnicodeString(ObjPas.ParamStr(Param));
end;

end.
