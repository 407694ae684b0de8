// The WASI preview 1 calls and structures that the platform layer uses. Addresses have 32 bits.

const
  WasiFollowLinks = 1;
  WasiCharDevice = 2;
  WasiSetBothTimes = 5;

type
  TWasiAddress = LongWord;
  TWasiVector = record
    Address: TWasiAddress;
    Size: LongWord;
  end;
  TWasiStat = record
    Device, Inode: QWord;
    Kind: Byte;
    Links: QWord;
    Size, AccessTime, ModifyTime, ChangeTime: Int64;
  end;
  TWasiHandleStat = record
    Kind: Byte;
    Flags: Word;
    Rights, InheritedRights: QWord;
  end;
  TWasiPreopen = record
    Tag: Byte;
    NameLength: LongWord;
  end;
  PWasiEntry = ^TWasiEntry;
  TWasiEntry = record
    Next, Inode: QWord;
    NameLength: LongWord;
    Kind: Byte;
  end;
  TWasiSubscription = record
    UserData, Tag: QWord;
    ClockOrHandle: LongWord;
    Timeout, Precision: Int64;
    Flags: QWord;
  end;
  TWasiEvent = record
    UserData: QWord;
    Rest: array[1..3] of QWord;
  end;

function args_sizes_get(Count, Size: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'args_sizes_get';
function args_get(List, Buffer: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'args_get';
function environ_sizes_get(Count, Size: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'environ_sizes_get';
function environ_get(List, Buffer: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'environ_get';
function clock_time_get(Clock: LongInt; Precision: Int64; Time: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'clock_time_get';
function random_get(Buffer: TWasiAddress; Size: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'random_get';
function poll_oneoff(Subscriptions, Events: TWasiAddress; Count: LongWord; Ready: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'poll_oneoff';
function fd_read(Handle: LongInt; Vectors: TWasiAddress; Count: LongWord; Done: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_read';
function fd_write(Handle: LongInt; Vectors: TWasiAddress; Count: LongWord; Done: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_write';
function fd_seek(Handle: LongInt; Offset: Int64; Origin: LongInt; Position: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_seek';
function fd_close(Handle: LongInt): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_close';
function fd_sync(Handle: LongInt): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_sync';
function fd_readdir(Handle: LongInt; Buffer: TWasiAddress; Size: LongWord; Cookie: QWord; Used: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_readdir';
function fd_fdstat_get(Handle: LongInt; Info: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_fdstat_get';
function fd_fdstat_set_flags(Handle, Flags: LongInt): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_fdstat_set_flags';
function fd_filestat_get(Handle: LongInt; Info: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_filestat_get';
function fd_filestat_set_size(Handle: LongInt; Size: Int64): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_filestat_set_size';
function fd_filestat_set_times(Handle: LongInt; AccessTime, ModifyTime: Int64; Flags: LongInt): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_filestat_set_times';
function fd_prestat_get(Handle: LongInt; Info: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_prestat_get';
function fd_prestat_dir_name(Handle: LongInt; Name: TWasiAddress; Size: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'fd_prestat_dir_name';
function path_open(Folder, Lookup: LongInt; Path: TWasiAddress; Size: LongWord; OpenFlags: LongInt;
  Rights, InheritedRights: QWord; HandleFlags: LongInt; Handle: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'path_open';
function path_filestat_get(Folder, Lookup: LongInt; Path: TWasiAddress; Size: LongWord; Info: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'path_filestat_get';
function path_filestat_set_times(Folder, Lookup: LongInt; Path: TWasiAddress; Size: LongWord;
  AccessTime, ModifyTime: Int64; Flags: LongInt): LongInt;
  external 'wasi_snapshot_preview1' name 'path_filestat_set_times';
function path_unlink_file(Folder: LongInt; Path: TWasiAddress; Size: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'path_unlink_file';
function path_create_directory(Folder: LongInt; Path: TWasiAddress; Size: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'path_create_directory';
function path_remove_directory(Folder: LongInt; Path: TWasiAddress; Size: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'path_remove_directory';
function path_rename(Folder: LongInt; Path: TWasiAddress; Size: LongWord;
  NewFolder: LongInt; NewPath: TWasiAddress; NewSize: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'path_rename';
function path_link(Folder, Lookup: LongInt; Path: TWasiAddress; Size: LongWord;
  NewFolder: LongInt; NewPath: TWasiAddress; NewSize: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'path_link';
function path_symlink(Target: TWasiAddress; TargetSize: LongWord;
  Folder: LongInt; Path: TWasiAddress; Size: LongWord): LongInt;
  external 'wasi_snapshot_preview1' name 'path_symlink';
function path_readlink(Folder: LongInt; Path: TWasiAddress; Size: LongWord;
  Buffer: TWasiAddress; BufferSize: LongWord; Used: TWasiAddress): LongInt;
  external 'wasi_snapshot_preview1' name 'path_readlink';
procedure proc_exit(Code: LongInt);
  external 'wasi_snapshot_preview1' name 'proc_exit';
