// C's types, for the units that declare them. Pointers are System's, so all those units agree.

type
  // C's int8_t.
  cint8 = ShortInt;
  // A pointer to a cint8.
  pcint8 = PShortInt;
  // C's uint8_t.
  cuint8 = Byte;
  // A pointer to a cuint8.
  pcuint8 = PByte;
  // C's char.
  cchar = ShortInt;
  // A pointer to a cchar.
  pcchar = PShortInt;
  // C's signed char.
  cschar = ShortInt;
  // A pointer to a cschar.
  pcschar = PShortInt;
  // C's unsigned char.
  cuchar = Byte;
  // A pointer to a cuchar.
  pcuchar = PByte;
  // C's int16_t.
  cint16 = SmallInt;
  // A pointer to a cint16.
  pcint16 = PSmallInt;
  // C's uint16_t.
  cuint16 = Word;
  // A pointer to a cuint16.
  pcuint16 = PWord;
  // C's short.
  cshort = SmallInt;
  // A pointer to a cshort.
  pcshort = PSmallInt;
  // C's signed short.
  csshort = SmallInt;
  // A pointer to a csshort.
  pcsshort = PSmallInt;
  // C's unsigned short.
  cushort = Word;
  // A pointer to a cushort.
  pcushort = PWord;
  // C's int32_t.
  cint32 = LongInt;
  // A pointer to a cint32.
  pcint32 = PLongInt;
  // C's uint32_t.
  cuint32 = LongWord;
  // A pointer to a cuint32.
  pcuint32 = PLongWord;
  // C's int.
  cint = LongInt;
  // A pointer to a cint.
  pcint = PLongInt;
  // C's signed int.
  csint = LongInt;
  // A pointer to a csint.
  pcsint = PLongInt;
  // C's unsigned int.
  cuint = LongWord;
  // A pointer to a cuint.
  pcuint = PLongWord;
  // C's signed.
  csigned = LongInt;
  // A pointer to a csigned.
  pcsigned = PLongInt;
  // C's unsigned.
  cunsigned = LongWord;
  // A pointer to a cunsigned.
  pcunsigned = PLongWord;
  // C's int64_t.
  cint64 = Int64;
  // A pointer to a cint64.
  pcint64 = PInt64;
  // C's uint64_t.
  cuint64 = QWord;
  // A pointer to a cuint64.
  pcuint64 = PQWord;
  // C's long long.
  clonglong = Int64;
  // A pointer to a clonglong.
  pclonglong = PInt64;
  // C's signed long long.
  cslonglong = Int64;
  // A pointer to a cslonglong.
  pcslonglong = PInt64;
  // C's unsigned long long.
  culonglong = QWord;
  // A pointer to a culonglong.
  pculonglong = PQWord;
  // C's int used as a truth value.
  cbool = LongBool;
  // A pointer to a cbool.
  pcbool = PLongBool;
  // C's long.
  clong = Int64;
  // A pointer to a clong.
  pclong = PInt64;
  // C's signed long.
  cslong = Int64;
  // A pointer to a cslong.
  pcslong = PInt64;
  // C's unsigned long.
  culong = QWord;
  // A pointer to a culong.
  pculong = PQWord;
  // C's float.
  cfloat = Single;
  // A pointer to a cfloat.
  pcfloat = PSingle;
  // C's double.
  cdouble = Double;
  // A pointer to a cdouble.
  pcdouble = PDouble;
  // C's long double, here only a Double.
  clongdouble = CExtended;
  // A pointer to a clongdouble.
  pclongdouble = PCExtended;
  // C's size_t.
  csize_t = QWord;
  // A pointer to a csize_t.
  pcsize_t = PQWord;
  // C's off_t.
  coff_t = Int64;
  // A pointer to a coff_t.
  pcoff_t = PInt64;
