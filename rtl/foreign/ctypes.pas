// C's types, as on x86-64 Linux.
unit CTypes;

{$mode objfpc}

interface

{$i ctypesh.inc}

implementation

end.
