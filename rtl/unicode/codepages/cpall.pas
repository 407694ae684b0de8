// Registers every single-byte code page with Charset.
unit CPAll;

// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.

interface

implementation

uses
  CP437, CP737, CP775, CP850, CP852, CP855, CP856, CP857, CP860, CP861, CP862, CP863, CP864, CP865, CP866, CP869,
  CP874, CP1250, CP1251, CP1252, CP1253, CP1254, CP1255, CP1256, CP1257, CP1258, CP646, CPKOI8_R, CPKOI8_U, CP8859_1,
  CP8859_2, CP8859_3, CP8859_4, CP8859_5, CP8859_6, CP8859_7, CP8859_8, CP8859_9, CP8859_10, CP8859_11, CP8859_13,
  CP8859_14, CP8859_15, CP8859_16;

end.
