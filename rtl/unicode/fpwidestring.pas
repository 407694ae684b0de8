// Installs the same Unicode string manager as cwstring.
unit FPWideString;

{$mode objfpc}

interface

implementation

uses CWString;

end.
