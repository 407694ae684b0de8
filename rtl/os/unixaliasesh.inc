// The records of UnixType, for the units that pass them on.

type
  // The same as in UnixType.
  TimeVal = UnixType.TimeVal;
  // The same as in UnixType.
  TTimeVal = UnixType.TTimeVal;
  // The same as in UnixType.
  PTimeVal = UnixType.PTimeVal;
  // The same as in UnixType.
  TimeSpec = UnixType.TimeSpec;
  // The same as in UnixType.
  TTimeSpec = UnixType.TTimeSpec;
  // The same as in UnixType.
  PTimeSpec = UnixType.PTimeSpec;
  // The same as in UnixType.
  TStatFS = UnixType.TStatFS;
  // The same as in UnixType.
  PStatFS = UnixType.PStatFS;
  // The same as in UnixType.
  pthread_mutex_t = UnixType.pthread_mutex_t;
  // The same as in UnixType.
  pthread_cond_t = UnixType.pthread_cond_t;
