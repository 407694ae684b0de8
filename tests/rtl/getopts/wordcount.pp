// Fixes the number of command-line words before getopts starts.
unit wordcount;
interface
implementation
begin
  argc := 11;
end.
