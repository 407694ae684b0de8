// Images in memory, with colours of 16 bits a channel, and the base of the units that read and write their files.
unit FPImage;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, Types;

type
  // A failure of an image, a reader or a writer.
  FPImageException = class(Exception);
  // A message of this unit.
  TErrorTextIndices = (StrInvalidIndex, StrNoImageToWrite, StrNoFile, StrNoStream, StrPalette, StrImageX, StrImageY,
    StrImageExtra, StrTypeAlreadyExist, StrTypeReaderAlreadyExist, StrTypeWriterAlreadyExist, StrCantDetermineType,
    StrNoCorrectReaderFound, StrReadWithError, StrWriteWithError, StrNoPaletteAvailable, StrInvalidHTMLColor);

const
  // The messages.
  ErrorText: array[TErrorTextIndices] of string = ('Invalid %s index %d', 'No image to write',
    'File "%s" does not exist', 'No stream to write to', 'palette', 'horizontal pixel', 'vertical pixel', 'extra',
    'Image type "%s" already exists', 'Image type "%s" already has a reader class',
    'Image type "%s" already has a writer class', 'Error while determining image type of stream: %s',
    'Can''t determine image type of stream', 'Error while reading stream: %s', 'Error while writing stream: %s',
    'No palette available', 'Invalid HTML color : %s');

{$i colorsh.inc}
{$i imagesh.inc}
{$i handlersh.inc}
{$i compacth.inc}

implementation

uses Math;

procedure Refuse(Which: TErrorTextIndices; const Args: array of const);
begin
  raise FPImageException.CreateFmt(ErrorText[Which], Args);
end;

procedure CheckRange(Index, Count: Integer; What: TErrorTextIndices); inline;
begin
  if (Index < 0) or (Index >= Count) then Refuse(StrInvalidIndex, [ErrorText[What], Index]);
end;

{$i colors.inc}
{$i images.inc}
{$i handlers.inc}
{$i compact.inc}

initialization
  ImageHandlers := TImageHandlersManager.Create;

finalization
  FreeAndNil(ImageHandlers);
end.
