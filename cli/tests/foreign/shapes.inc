// The records of shapes.h.
type
  TColour = record R, G, B: Byte end;
  TVector = record X, Y, Z: Single end;
  TMixed = record Weight: Double; Count: LongInt end;
  TPair = record Low, High: Int64 end;
  TLarge = record Items: array[0..3] of Int64 end;
  TOdd = packed record Tag: Byte; Value: LongInt end;
