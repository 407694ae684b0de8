// Lets programs that name it compile. Format settings keep their defaults.
unit CLocale;

{$mode objfpc}

interface

implementation

end.
