// The constants of zlib's interface, for the units that declare them.

const
  // How much of its input deflate must pass on.
  Z_NO_FLUSH = 0; Z_PARTIAL_FLUSH = 1; Z_SYNC_FLUSH = 2; Z_FULL_FLUSH = 3; Z_FINISH = 4;
  // The results.
  Z_OK = 0; Z_STREAM_END = 1; Z_NEED_DICT = 2; Z_ERRNO = -1; Z_STREAM_ERROR = -2; Z_DATA_ERROR = -3; Z_MEM_ERROR = -4;
  Z_BUF_ERROR = -5; Z_VERSION_ERROR = -6;
  // The levels of compression.
  Z_NO_COMPRESSION = 0; Z_BEST_SPEED = 1; Z_BEST_COMPRESSION = 9; Z_DEFAULT_COMPRESSION = -1;
  // The strategies, which all work alike here.
  Z_FILTERED = 1; Z_HUFFMAN_ONLY = 2; Z_DEFAULT_STRATEGY = 0;
  // The values of data_type.
  Z_BINARY = 0; Z_ASCII = 1; Z_UNKNOWN = 2;
  // The only method.
  Z_DEFLATED = 8;
