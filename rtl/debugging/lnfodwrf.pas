// Lets programs that name it compile. Stack traces always give source lines.
unit LnfoDwrf;

{$mode objfpc}

interface

implementation

end.
