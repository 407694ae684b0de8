// The types of the Unix calls.
unit UnixType;

{$mode objfpc}{$H+}

interface

{$i unixtypesh.inc}

type
  // A time to the microsecond.
  TimeVal = record
    tv_sec: time_t;
    tv_usec: clong;
  end;
  // The same as TimeVal.
  TTimeVal = TimeVal;
  // A pointer to a TimeVal.
  PTimeVal = ^TimeVal;
  // A time to the nanosecond.
  TimeSpec = record
    tv_sec: time_t;
    tv_nsec: clong;
  end;
  // The same as TimeSpec.
  TTimeSpec = TimeSpec;
  // A pointer to a TimeSpec.
  PTimeSpec = ^TimeSpec;
  // What is known of a file system.
  TStatFS = record
    fstype, bsize: clong;
    blocks, bfree, bavail, files, ffree: culong;
    fsid: array[0..1] of cint;
    namelen, frsize, flags: clong;
    spare: array[0..3] of clong;
  end;
  // A pointer to a TStatFS.
  PStatFS = ^TStatFS;
  // The number of a file on its device.
  ino64_t = QWord;
  // The same as ino64_t.
  TIno64 = ino64_t;
  // A pointer to a ino64_t.
  PIno64 = ^ino64_t;
  // A position in a file.
  off64_t = Int64;
  // The same as off64_t.
  TOff64 = off64_t;
  // A pointer to a off64_t.
  POff64 = ^off64_t;
  // The number of a device, in old kernels.
  kDev_t = Word;
  // The same as kDev_t.
  TkDev = kDev_t;
  // A pointer to a kDev_t.
  PkDev = ^kDev_t;
  // The number of a process, in System V's messages and semaphores.
  ipc_pid_t = cint;
  // A wide character of C.
  wchar_t = cint32;
  // The same as wchar_t.
  wint_t = wchar_t;
  // A pointer to a wchar_t.
  pwchar_t = ^wchar_t;
  // The state of C's conversion of multibyte characters.
  mbstate_t = record
    __count, __value: cint;
  end;
  // A pointer to a mbstate_t.
  pmbstate_t = ^mbstate_t;
  // The priority of a thread.
  sched_param = record
    __sched_priority: cint;
  end;
  // The key of a thread's own variable.
  pthread_key_t = cuint;
  // Room for a thread's options of the C library.
  pthread_attr_t = record
    Opaque: array[1..7] of QWord;
  end;
  // Room for a mutex of the C library.
  pthread_mutex_t = record
    Opaque: array[1..5] of QWord;
  end;
  // Room for a mutex's options of the C library.
  pthread_mutexattr_t = record
    Opaque: cint;
  end;
  // Room for a condition variable of the C library.
  pthread_cond_t = record
    Opaque: array[1..6] of QWord;
  end;
  // Room for a condition variable's options of the C library.
  pthread_condattr_t = record
    Opaque: cint;
  end;
  // Room for a read-write lock of the C library.
  pthread_rwlock_t = record
    Opaque: array[1..7] of QWord;
  end;
  // Room for a read-write lock's options of the C library.
  pthread_rwlockattr_t = record
    Opaque: QWord;
  end;
  // Room for a semaphore of the C library.
  sem_t = record
    Opaque: array[1..4] of QWord;
  end;

const
  // The kinds of mutex.
  _PTHREAD_MUTEX_TIMED_NP = 0; _PTHREAD_MUTEX_RECURSIVE_NP = 1; _PTHREAD_MUTEX_ERRORCHECK_NP = 2;
  _PTHREAD_MUTEX_ADAPTIVE_NP = 3; _PTHREAD_MUTEX_NORMAL = 0; _PTHREAD_MUTEX_RECURSIVE = 1;
  _PTHREAD_MUTEX_ERRORCHECK = 2; _PTHREAD_MUTEX_DEFAULT = 0; _PTHREAD_MUTEX_FAST_NP = 3;

implementation

end.
