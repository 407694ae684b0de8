// Generic lists, queues, stacks, dictionaries, sets and trees.
// Every specialisation is compiled with the program, so work that does not depend on the item type
// is left to the plain routines of kpcollections.
unit Generics.Collections;

{$mode delphi}{$H+}
{$Q-}{$R-}

interface

uses SysUtils, Classes, Generics.Defaults, kpcollections;

{$I genericslistsh.inc}
{$I genericshashesh.inc}
{$I genericstreesh.inc}

implementation

{$I genericsarrays.inc}
{$I genericslists.inc}
{$I genericshashes.inc}
{$I genericstrees.inc}

end.
