// Conditions may ask about symbols, constants and sizes declared before them.
const Level = 3;
type TPair = record A, B: LongInt; end;
{$define Fast}
begin
  {$ifdef FAST} WriteLn('defined'); {$else} this is ? not Pascal {$endif}
  {$undef Fast}
  {$ifndef Fast} {$ifdef Other} WriteLn('no'); {$else} WriteLn('nested'); {$endif} {$endif}
  {$if Level > 5} WriteLn('high'); {$elseif (Level = 3) and not defined(Fast)} WriteLn('three'); {$ifend}
  {$if declared(TPair) and (SizeOf(TPair) = 8)} WriteLn('pair'); {$endif}
  {$if declared(Missing)} WriteLn('no'); {$endif}
  {$push}{$R+} {$ifopt R+} WriteLn('checked'); {$endif} {$pop}
  (*$ifopt R-*) WriteLn('unchecked'); (*$endif*)
  { comments { nest } in this mode }
  {$if FPC_FULLVERSION >= 30200} WriteLn({$I %LINE%}); {$endif}
end.
