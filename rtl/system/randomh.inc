// Pseudo-random numbers.

var
  // Setting it restarts Random: the same seed gives the same numbers.
  RandSeed: Cardinal;

// A random number from 0 up to, but not including, L.
function Random(L: LongInt): LongInt; inline;
// A random number from 0 up to, but not including, L.
function Random(L: Int64): Int64;
// A random number from 0 up to, but not including, 1.
function Random: Extended; inline;
// Sets RandSeed to a value that differs from run to run.
procedure Randomize;
