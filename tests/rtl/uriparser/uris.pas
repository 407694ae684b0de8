// Parsing, encoding and resolving.
{$mode objfpc}{$H+}
uses URIParser;
const
  Samples: array[1..9] of string = ('HTTP://me:pw@example.org:8080/a%20b/c.html?x=1&y=%41#top',
    'mailto:me@example.org', 'file:///etc/x', '//example.org', 'a/b/..', 'http://[::1]:80/',
    'http://example.org?a/b', 'doc', 'http://example.org/p?a?b#c#d');
  Relative: array[1..12] of string = ('g', './g/', '/g', '//g', '?y', '#s', '', '..', '../../../g', 'g/../h', 'x:y',
    '.');
var
  S, Found: string;
  U: TURI;
begin
  for S in Samples do
  begin
    U := ParseURI(S);
    with U do
      WriteLn(Protocol, '|', Username, '|', Password, '|', Host, '|', Port, '|', Path, '|', Document, '|', Params,
        '|', Bookmark, '|', HasAuthority);
    WriteLn(EncodeURI(U), ' ', IsAbsoluteURI(S));
  end;
  for S in Relative do
    WriteLn(ResolveRelativeURI('http://a/b/c/d;p?q', S, Found), ' ', Found);
  WriteLn(FilenameToURI('/a b/c'), ' ', FilenameToURI('d'), ' ', URIToFilename('file:///a%20b', Found), Found);
end.
