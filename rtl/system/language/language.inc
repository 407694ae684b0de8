// Implements what languageh.inc declares.

{$i trace.inc}
{$i errors.inc}
{$i exceptions.inc}
{$i objects.inc}
{$i interfaces.inc}
{$i managed.inc}
{$i dynarrays.inc}
{$i counting.inc}
{$i arithmetic.inc}
{$i variants.inc}
