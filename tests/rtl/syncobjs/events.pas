// Critical sections and events within one thread.
program events;
{$mode objfpc}{$H+}
uses {$ifdef unix}cthreads,{$endif} SyncObjs;

var
  Section: TCriticalSection;
  Event: TEvent;
begin
  Section := TCriticalSection.Create;
  Section.Enter;
  WriteLn(Section.TryEnter);
  Section.Leave;
  Section.Release;
  Section.Free;
  Event := TEvent.Create(nil, False, True, '');
  WriteLn(Event.WaitFor(INFINITE));
  WriteLn(Event.WaitFor(1));
  Event.Free;
  Event := TSimpleEvent.Create;
  WriteLn(Event.ManualReset, Event.WaitFor(0));
  Event.SetEvent;
  WriteLn(Event.WaitFor(0), Event.WaitFor(0));
  Event.ResetEvent;
  WriteLn(Event.WaitFor(0));
  Event.Free;
end.
