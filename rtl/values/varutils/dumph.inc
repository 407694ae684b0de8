// Shows the insides of a variant, for debugging.

// Writes a variant's address, type, bytes and value to Output.
procedure DumpVariant(const VSrc: TVarData);
// Writes a variant's address, type, bytes and value.
procedure DumpVariant(var F: Text; const VSrc: TVarData);
