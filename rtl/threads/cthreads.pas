// Lets programs that name it compile. There are no threads: starting one is an error.
unit CThreads;

{$mode objfpc}

interface

implementation

end.
