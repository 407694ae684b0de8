// Mathematical functions: comparisons, powers, trigonometry, statistics and finance.
unit Math;

{$mode objfpc}{$H+}{$R-}{$Q-}{$inline on}{$macro on}

interface

uses SysUtils;

{$I math/numbersh.inc}
{$I math/powersh.inc}
{$I math/trigonometryh.inc}
{$I math/statisticsh.inc}
{$I math/financeh.inc}
{$I math/fpuh.inc}

implementation

{$I math/numbers.inc}
{$I math/precise.inc}
{$I math/powers.inc}
{$I math/trigonometry.inc}
{$I math/statistics.inc}
{$I math/finance.inc}
{$I math/fpu.inc}

end.
