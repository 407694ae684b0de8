// The PC speaker: Crt's Sound, which comes as an escape sequence, and the bell.

import type { Terminal } from "@xterm/xterm";

/** `ESC ] 7440 ; hertz BEL` starts a tone, and with zero ends it. */
const TONE_COMMAND = 7440;
const VOLUME = 0.05;
const AUDIBLE = { lowest: 20, highest: 20_000 };
const BELL = { hertz: 800, seconds: 0.15 };
/** A program that is paused in the debugger, or forgets NoSound, must not sound for ever. */
const LONGEST_TONE_SECONDS = 10;

/** Written to the terminal, this ends the tone after all the output before it. */
export const SILENCE = `\x1b]${TONE_COMMAND};0\x07`;

export function connectSpeaker(terminal: Terminal): void {
  let context: AudioContext | undefined;
  let tone: OscillatorNode | undefined;

  /** Gives no tone where the browser wants a click or a key first. */
  const start = (hertz: number, seconds: number) => {
    context ??= new AudioContext();
    void context.resume();
    const oscillator = new OscillatorNode(context, { type: "square", frequency: hertz });
    oscillator.connect(new GainNode(context, { gain: VOLUME })).connect(context.destination);
    oscillator.start();
    oscillator.stop(context.currentTime + seconds);
    return oscillator;
  };

  terminal.parser.registerOscHandler(TONE_COMMAND, (text) => {
    const hertz = Number(text);
    tone?.stop();
    tone = hertz >= AUDIBLE.lowest && hertz <= AUDIBLE.highest ? start(hertz, LONGEST_TONE_SECONDS) : undefined;
    return true;
  });

  let bellEnds = 0;
  terminal.onBell(() => {
    if (performance.now() < bellEnds) return;
    bellEnds = performance.now() + 1000 * BELL.seconds;
    start(BELL.hertz, BELL.seconds);
  });
}
