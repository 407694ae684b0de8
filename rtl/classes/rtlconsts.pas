// The texts of the exceptions that Classes, TypInfo and the containers raise.
unit RtlConsts;

{$mode objfpc}{$H+}

interface

resourcestring
  // Reports an inherited component that is missing.
  SAncestorNotFound = 'Ancestor class for "%s" not found.';
  // Reports an Assign between unrelated classes.
  SAssignError = 'Cannot assign a %s to a %s.';
  // Reports a bit outside a TBits.
  SBitsIndexError = 'Bits index out of range.';
  // Reports a bucket list changed during ForEach.
  SBucketListLocked = 'List is locked during an active ForEach.';
  // Reports a write to a resource.
  SCantWriteResourceStreamError = 'Can not write to read-only ResourceStream';
  // Reports a class that has no instances.
  SClassCantBeConstructed = 'Class %s can not be constructed';
  // Reports a resource of another class.
  SClassMismatch = 'Resource %s has wrong class';
  // Reports a class that is not registered.
  SClassNotFound = 'Class "%s" not found';
  // Reports a component without a needed interface.
  SComponentDoesntImplement = 'Component "%s" does not implement "%s"';
  // Reports an overlong component name.
  SComponentNameTooLong = 'Component name "%s" exceeds 64 character limit';
  // Reports a delimiter equal to the quote.
  SDelimiterQuoteCharError = 'Delimiter and QuoteChar properties cannot have the same value';
  // Reports a class name registered twice.
  SDuplicateClass = 'A class named "%s" already exists';
  // Reports a pointer added twice.
  SDuplicateItem = 'Duplicates not allowed in this list ($0%x)';
  // Reports a component name used twice.
  SDuplicateName = 'Duplicate name: A component named "%s" already exists';
  // Reports a string added twice.
  SDuplicateString = 'String list does not allow duplicates';
  // Reports a reader without a stream.
  SEmptyStreamIllegalReader = 'Illegal Nil stream for TReader constructor';
  // Reports a writer without a stream.
  SEmptyStreamIllegalWriter = 'Illegal Nil stream for TWriter constructor';
  // Reports a property without a getter.
  SErrCannotReadProperty = 'Cannot read property "%s".';
  // Reports a property without a setter.
  SErrCannotWriteToProperty = 'Cannot write to property "%s".';
  // Reports a binary search of an unsorted list.
  SErrFindNeedsSortedList = 'Cannot use find on unsorted list';
  // Reports a bit beyond the largest TBits.
  SErrindexTooLarge = 'Bit index exceeds array limit: %d';
  // Reports a bad bit number.
  SErrInvalidBitIndex = 'Invalid bit index : %d';
  // Reports a bad value tag in a stream.
  SerrInvalidPropertyType = 'Invalid property type from streamed property: %d';
  // Reports a line without a separator.
  SErrNoNameValuePairAt = 'No name=value pair at position %d.';
  // Reports a class without stored properties.
  SErrNoStreaming = 'Failed to initialize component class "%s": No streaming method available.';
  // Reports an object that lacks IFPObserver.
  SErrNotObserver = '"%s" is not an observer';
  // Reports variants being unavailable.
  SErrNoVariantSupport = 'No variant support for properties. Please use the variants unit in your project and recompile';
  // Reports a property that is not published.
  SErrPropertyNotFound = 'Unknown property: "%s"';
  // Reports a name outside an enumeration.
  SErrUnknownEnumValue = 'Unknown enumeration value: "%s"';
  // Reports a file that cannot be created.
  SFCreateError = 'Unable to create file "%s"';
  // Reports a file that cannot be created, with the reason.
  SFCreateErrorEx = 'Unable to create file "%s": %s';
  // Reports a file that cannot be opened.
  SFOpenError = 'Unable to open file "%s"';
  // Reports a file that cannot be opened, with the reason.
  SFOpenErrorEx = 'Unable to open file "%s": %s';
  // Reports an INI file that cannot be written.
  SIniFileWriteError = 'Unable to write to "%s"';
  // Reports bad hexadecimal data.
  SInvalidBinary = 'Invalid binary value';
  // Reports a bad file name.
  SInvalidFileName = '"%s" is not a valid file name.';
  // Reports a stream without a component.
  SInvalidImage = 'Invalid stream format';
  // Reports text that is no integer.
  SInvalidInteger = '"%s" is not a valid integer value';
  // Reports a component name that is no identifier.
  SInvalidName = '"%s" is not a valid component name';
  // Reports text that is no number.
  SInvalidNumber = 'Invalid numerical value';
  // Reports a bad property in text form.
  SInvalidProperty = 'Invalid property value';
  // Reports a bad set element.
  SInvalidPropertyElement = 'Invalid property element: "%s"';
  // Reports a dotted name through something other than an object.
  SInvalidPropertyPath = 'Invalid property path';
  // Reports a property of the wrong type.
  SInvalidPropertyType = 'Property type (%s) is not valid';
  // Reports a stored value of the wrong kind.
  SInvalidPropertyValue = 'Invalid value for property';
  // Reports a pointer missing from a list.
  SItemNotFound = 'Item not found ($0%x)';
  // Reports a bad list capacity.
  SListCapacityError = 'List capacity (%d) exceeded.';
  // Reports a bad list count.
  SListCountError = 'List count (%d) out of bounds.';
  // Reports an index outside a list.
  SListIndexError = 'List index (%d) out of bounds';
  // Reports lists with different item sizes.
  SListItemSizeError = 'Incompatible item size in source list';
  // Reports a memory stream that cannot grow.
  SMemoryStreamError = 'Out of memory while expanding memory stream';
  // Reports a component without a COM object.
  SNoComSupport = '"%s" has not been registered as a COM class';
  // Reports a value outside its bounds.
  SOutOfRange = 'Value must be between %d and %d';
  // Reports exhausted system resources.
  SOutOfResources = 'Out of system resources';
  // Reports a negative argument.
  SParamIsNegative = 'Parameter "%s" cannot be negative.';
  // Reports a nil argument.
  SParamIsNil = 'Parameter %s cannot be nil';
  // Reports a missing token.
  SParExpected = 'Wrong token type: %s expected';
  // Reports a bad real number token.
  SParInvalidFloat = 'Invalid floating point number: %s';
  // Reports a bad integer token.
  SParInvalidInteger = 'Invalid integer number: %s';
  // Reports the place of a parser error.
  SParLocInfo = ' (at %d,%d, stream offset %.8x)';
  // Reports an error on a numbered line.
  SParseError = '%s on line %d';
  // Reports an odd number of hexadecimal digits.
  SParUnterminatedBinValue = 'Unterminated byte value';
  // Reports a string without its closing quote.
  SParUnterminatedString = 'Unterminated string';
  // Reports an unexpected word.
  SParWrongTokenSymbol = 'Wrong token symbol: %s expected but %s found';
  // Reports an unexpected token.
  SParWrongTokenType = 'Wrong token type: %s expected but %s found';
  // Reports a failure while loading a property.
  SPropertyException = 'Error reading %s%s%s: %s';
  // Reports a property value out of range.
  SPropertyOutOfRange = 'Property %s out of range';
  // Reports a short read.
  SReadError = 'Stream read error';
  // Reports a stored value for a read-only property.
  SReadOnlyProperty = 'Property is read-only';
  // Reports a component registered without a designer.
  SRegisterError = 'Invalid component registration';
  // Reports a missing resource.
  SResNotFound = 'Resource "%s" not found';
  // Reports a stream without Seek.
  SSeekNotImplemented = '%s.Seek not implemented';
  // Reports a change that would unsort a list.
  SSortedListError = 'Operation not allowed on sorted list';
  // Reports a seek that a stream cannot do.
  SStreamInvalidSeek = 'Invalid stream operation %s.Seek';
  // Reports a stream without Read.
  SStreamNoReading = 'Reading from %s is not supported';
  // Reports a stream without Write.
  SStreamNoWriting = 'Writing to %s is not supported';
  // Reports a stream that cannot be resized.
  SStreamSetSize = 'Error setting stream size';
  // Reports an index outside a string.
  SStringIndexOutOfRange = 'String index %d out of range [1 - %d]';
  // Reports a thread that cannot start.
  SThreadCreateError = 'Thread creation error: %s';
  // Reports a failed thread operation.
  SThreadError = 'Thread Error: %s (%d)';
  // Reports a thread that TThread does not own.
  SThreadExternal = 'Thread was created from extern';
  // Reports a stored property that the class lacks.
  SUnknownProperty = 'Unknown property: "%s"';
  // Reports a property kind that cannot be loaded.
  SUnknownPropertyType = 'Unknown property type %d';
  // Reports a variant that cannot be stored.
  SUnsupportedPropertyVariantType = 'Unsupported property variant type %d';
  // Reports a short write.
  SWriteError = 'Stream write error';

implementation

end.
