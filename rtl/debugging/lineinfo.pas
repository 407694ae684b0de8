// Lets programs that name it compile. Stack traces always give source lines.
unit LineInfo;

{$mode objfpc}

interface

implementation

end.
