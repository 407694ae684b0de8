// Lets programs that name it compile. They keep System's heap.
unit CMem;

{$mode objfpc}

interface

implementation

end.
