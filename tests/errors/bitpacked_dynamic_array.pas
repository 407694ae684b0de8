{ %FAIL }
{ %ERRORLINE=4 }
type
T = bitpacked array of Byte; begin end.
