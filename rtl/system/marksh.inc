// Turbo Pascal's Mark, Release, MemAvail and MaxAvail, which Free Pascal lacks.

type
  kp_TMark = procedure(out P: Pointer);
  kp_TRelease = procedure(P: Pointer);

function kp_GetMark: kp_TMark;
function kp_GetRelease: kp_TRelease;
function kp_GetMemAvail: LongInt;

// These are properties, so that they never compete with a program's own overloaded routines of the same names.
property
  // Mark(P) makes P stand for the present state of the heap.
  Mark: kp_TMark read kp_GetMark;
  // Release(P) frees all that New and GetMem have allocated since Mark(P). Strings, dynamic arrays and instances of
  // classes stay.
  Release: kp_TRelease read kp_GetRelease;
  // 256 MB less the bytes of the heap that are in use. It is a gauge: the heap may grow beyond that.
  MemAvail: LongInt read kp_GetMemAvail;
  // The same as MemAvail.
  MaxAvail: LongInt read kp_GetMemAvail;
