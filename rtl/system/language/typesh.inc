// Type kinds, GUIDs, pointers to variants, and method pointers.

type
  {$push}{$packenum 1}
  // The first byte of a type's run-time information.
  TTypeKind = (tkUnknown, tkInteger, tkChar, tkEnumeration, tkFloat, tkSet, tkMethod, tkSString, tkLString,
    tkAString, tkWString, tkVariant, tkArray, tkRecord, tkInterface, tkClass, tkObject, tkWChar, tkBool, tkInt64,
    tkQWord, tkDynArray, tkInterfaceRaw, tkProcVar, tkUString, tkUChar, tkHelper, tkFile, tkClassRef, tkPointer);
  {$pop}

  // Points to a TGuid.
  PGuid = ^TGuid;
  // A 128-bit identifier, by which an interface is found.
  TGuid = packed record
    case LongInt of
      1: (Data1: LongWord; Data2, Data3: Word; Data4: array[0..7] of Byte);
      2: (D1: LongWord; D2, D3: Word; D4: array[0..7] of Byte);
      3: (time_low: LongWord; time_mid, time_hi_and_version: Word;
          clock_seq_hi_and_reserved, clock_seq_low: Byte; node: array[0..5] of Byte);
  end;

  // Points to a Variant.
  PVariant = ^Variant;
  // Points to an OleVariant.
  POleVariant = ^OleVariant;

  // Points to a TMethod.
  PMethod = ^TMethod;
  // The two halves of a method pointer.
  TMethod = record
    Code: CodePointer;
    Data: Pointer;
  end;

const
  // Delphi's names for some type kinds.
  tkAnsiChar = tkChar;
  tkWideChar = tkWChar;
  tkShortString = tkSString;
  tkAnsiString = tkAString;
  tkWideString = tkWString;
  tkUnicodeString = tkUString;
