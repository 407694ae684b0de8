// The monotonic clock moves on during a sleep.
{$mode objfpc}{$H+}
uses SysUtils, UnixType, Linux;
var
  Before, After: TimeSpec;
begin
  WriteLn(clock_gettime(CLOCK_MONOTONIC, @Before));
  Sleep(2);
  clock_gettime(CLOCK_MONOTONIC, @After);
  WriteLn((After.tv_sec - Before.tv_sec) * 1000000000 + After.tv_nsec > Before.tv_nsec);
end.
