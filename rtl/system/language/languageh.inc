// Declares the part of System that the compiler's own code relies on. docs/runtime.md describes the layouts.

{$i typesh.inc}
{$i objectsh.inc}
{$i errorsh.inc}
{$i managedh.inc}
{$i variantsh.inc}
