// The types of the Unix calls, for the units that declare them.

{$i ../foreign/ctypesh.inc}

type
  // The number of a device.
  dev_t = QWord;
  // The same as dev_t.
  TDev = dev_t;
  // A pointer to a dev_t.
  PDev = PQWord;
  // The number of a group.
  gid_t = LongWord;
  // The same as gid_t.
  TGid = gid_t;
  // A pointer to a gid_t.
  PGid = PLongWord;
  // The number of a user.
  uid_t = LongWord;
  // The same as uid_t.
  TUid = uid_t;
  // A pointer to a uid_t.
  PUid = PLongWord;
  // The number of a process.
  pid_t = LongInt;
  // The same as pid_t.
  TPid = pid_t;
  // A pointer to a pid_t.
  PPid = PLongInt;
  // The number of a file on its device.
  ino_t = Int64;
  // The same as ino_t.
  TIno = ino_t;
  // A pointer to a ino_t.
  PIno = PInt64;
  // A file's kind and permissions.
  mode_t = LongInt;
  // The same as mode_t.
  TMode = mode_t;
  // A pointer to a mode_t.
  PMode = PLongInt;
  // A count of links.
  nlink_t = LongWord;
  // The same as nlink_t.
  TnLink = nlink_t;
  // A pointer to a nlink_t.
  PnLink = PLongWord;
  // A position in a file.
  off_t = Int64;
  // The same as off_t.
  TOff = off_t;
  // A pointer to a off_t.
  POff = PInt64;
  // A size.
  size_t = QWord;
  // The same as size_t.
  TSize = size_t;
  // A pointer to a size_t.
  PSize = PQWord;
  // A size, or -1.
  ssize_t = Int64;
  // The same as ssize_t.
  TSsize = ssize_t;
  // A pointer to a ssize_t.
  PSsize = PInt64;
  // A count of clock ticks.
  clock_t = QWord;
  // The same as clock_t.
  TClock = clock_t;
  // A pointer to a clock_t.
  PClock = PQWord;
  // Seconds since 1970 UTC.
  time_t = Int64;
  // The same as time_t.
  TTime = time_t;
  // A pointer to a time_t.
  PTime = PInt64;
  // A pointer to a size_t.
  psize_t = PSize;
  // A pointer to a time_t.
  ptime_t = PTime;
  // The size of a socket's address.
  socklen_t = LongWord;
  // The same as socklen_t.
  TSockLen = socklen_t;
  // A pointer to a socklen_t.
  PSockLen = PLongWord;
  // A thread of the C library.
  pthread_t = QWord;
  // A command for a device.
  TIOCtlRequest = QWord;

const
  // The longest argument list, the size of a name in UtsName, and the bits in a set of signals.
  ARG_MAX = $20000; SYS_NMLN = 65; SIG_MAXSIG = 128;
  // Whose priority FpGetPriority and FpSetPriority mean.
  Prio_Process = 0; Prio_PGrp = 1; Prio_User = 2;
  // The longest file name.
  NAME_MAX = 255;
  // The longest path.
  PATH_MAX = 4095;
