// The characters that are another one with a mark added, or that only look the same as another.

type
  // The point of a letter from which the strokes of a mark count.
  TAnchor = (anAbove, anBelow, anBelowRight, anTopRight, anLeft, anCentre);
  PAccent = ^TAccent;
  TAccent = record
    Anchor: TAnchor;
    // For the 8 by 8 font: the top two rows, or the bottom one. Marks elsewhere have whole glyphs in ExtraGlyphs.
    Rows: array[0..1] of Byte;
    // As in hershey.inc, without the margins.
    Strokes: PChar;
    // In UTF-8: each character, followed by the one that it is made from.
    Pairs: PChar;
  end;

const
  Accents: array[0..22] of TAccent = (
    (Anchor: anCentre; Rows: ($00, $00); Strokes: '';
      Pairs: 'АAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxІIіiЈJјjЅSѕsΓГΦФμµ∙·–-‘''’''‚,“"”"'#$C2#$A0' '#$C2#$AD'-ÐĐ'),
    (Anchor: anAbove; Rows: ($00, $00); Strokes: ''; Pairs: 'ıi'),
    (Anchor: anAbove; Rows: ($20, $10); Strokes: 'PLTO'; Pairs: 'ÀAÈEÌIÒOÙUàaèeìiòoùu'),
    (Anchor: anAbove; Rows: ($08, $10); Strokes: 'TLPO';
      Pairs: 'ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzЃГЌКѓгќк´ '),
    (Anchor: anAbove; Rows: ($10, $28); Strokes: 'NORLVO'; Pairs: 'ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsˆ '),
    (Anchor: anAbove; Rows: ($34, $58); Strokes: 'MOOMQMSOUOWM'; Pairs: 'ÃAÑNÕOãañnõo˜ '),
    (Anchor: anAbove; Rows: ($38, $00); Strokes: 'NOVO'; Pairs: 'ĀAāaĒEēeĪIīiŌOōoŪUūu¯ '),
    (Anchor: anAbove; Rows: ($44, $38); Strokes: 'NLONQOSOUNVL'; Pairs: 'ĂAăaĞGğgŬUŭuЎУЙИйиўу˘ '),
    (Anchor: anAbove; Rows: ($10, $00); Strokes: 'QORNSORPQO'; Pairs: 'ĖEėeİIŻZżz˙ '),
    (Anchor: anAbove; Rows: ($28, $00); Strokes: 'NOONPOOPNO TOUNVOUPTO';
      Pairs: 'ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYЁЕЇІёеїі¨ '),
    (Anchor: anAbove; Rows: ($38, $28); Strokes: 'QPPOPMQLSLTMTOSPQP'; Pairs: 'ÅAåaŮUůu'),
    (Anchor: anAbove; Rows: ($14, $28); Strokes: 'RLOO WLTO'; Pairs: 'ŐOőoŰUűu˝ '),
    (Anchor: anAbove; Rows: ($28, $10); Strokes: 'NLROVL'; Pairs: 'ČCčcĎDĚEěeŇNňnŘRřrŠSšsŤTŽZžzˇ '),
    (Anchor: anBelow; Rows: ($30, $00); Strokes: 'RRRTTUTWPX';
      Pairs: 'ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȘSșsȚTțt¸ '),
    (Anchor: anBelowRight; Rows: ($06, $00); Strokes: 'QRNUOWRW'; Pairs: 'ĄAąaĘEęeĮIįiŲUųu˛ '),
    (Anchor: anTopRight; Rows: ($00, $00); Strokes: 'TQTTSV'; Pairs: 'ďdľlťt'),
    (Anchor: anTopRight; Rows: ($00, $00); Strokes: 'NRNUMW'; Pairs: 'ĽL'),
    (Anchor: anTopRight; Rows: ($00, $00); Strokes: 'JVTV'; Pairs: 'đd'),
    (Anchor: anLeft; Rows: ($00, $00); Strokes: 'PRZR'; Pairs: 'ĐD'),
    (Anchor: anLeft; Rows: ($00, $00); Strokes: 'PUZO'; Pairs: 'ŁL'),
    (Anchor: anCentre; Rows: ($00, $00); Strokes: 'OTUP'; Pairs: 'łl'),
    (Anchor: anCentre; Rows: ($00, $00); Strokes: 'J^ZF'; Pairs: 'ØO'),
    (Anchor: anCentre; Rows: ($00, $00); Strokes: 'K[YI'; Pairs: 'øo'));
