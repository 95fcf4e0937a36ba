import { PassThrough } from 'node:stream';
import terminalKit from 'terminal-kit';
import type { Line, Style } from './draw/line';

/** The terminal, while the browser has it. */
export interface Screen {
  size(): readonly [width: number, height: number];
  /** Takes the terminal over. Neither this nor `leave` minds being called twice. */
  enter(): void;
  leave(): void;
  /** Writes the lines that differ from those on the screen. */
  draw(lines: readonly Line[]): void;
}

export interface ScreenOptions {
  readonly color: boolean;
  readonly onKey: (key: string) => void;
  readonly onResize: () => void;
}

/** The part of terminal-kit's API that returns escape sequences, which its types leave out. */
type Escapes = Record<Style | 'styleReset' | 'eraseLine', () => string> & {
  moveTo(x: number, y: number): string;
};

/** With wrapping off, a character that the terminal draws wider than we count spoils one line. */
const WRAP_OFF = '\x1b[?7l';
const WRAP_ON = '\x1b[?7h';
const COLORLESS: readonly Style[] = ['bold', 'dim', 'inverse'];

export function createScreen({ color, onKey, onResize }: ScreenOptions): Screen {
  const { stdin, stdout } = process;
  // terminal-kit hangs on a stray byte of UTF-8, so it is given whole characters only.
  const keys = new PassThrough();
  const forward = (text: string): void => void keys.write(text);
  const terminal = terminalKit.createTerminal({
    stdin: keys,
    stdout,
    generic: 'xterm',
    appId: 'xterm',
    appName: 'xterm',
  });
  const escapes = terminal.str as unknown as Escapes;
  let shown: string[] | undefined;

  terminal.on('key', (name: string) => keysOf(name).forEach((key) => onKey(key)));
  terminal.on('resize', () => {
    shown &&= [];
    onResize();
  });

  const paint = (line: Line): string =>
    line
      .map(({ text, styles }) => {
        const used = styles.filter((style) => color || COLORLESS.includes(style));
        const start = used.map((style) => escapes[style]()).join('');
        return start === '' ? text : start + text + escapes.styleReset();
      })
      .join('');

  return {
    // A pseudo-terminal that no one has sized reports zeros.
    size: () => [stdout.columns || 80, stdout.rows || 24],

    enter() {
      if (shown) return;
      shown = [];
      stdin.setRawMode(true).setEncoding('utf8').on('data', forward).resume();
      terminal.grabInput(true);
      terminal.fullscreen(true);
      terminal.hideCursor(true);
      stdout.write(WRAP_OFF);
    },

    leave() {
      if (!shown) return;
      shown = undefined;
      stdout.write(WRAP_ON);
      terminal.styleReset();
      terminal.fullscreen(false);
      terminal.hideCursor(false);
      terminal.grabInput(false);
      stdin.off('data', forward).pause().setRawMode(false);
    },

    draw(lines) {
      if (!shown) return;
      const painted = lines.map(paint);
      const changes = painted.map((text, at) =>
        text === shown?.[at] ? '' : escapes.moveTo(1, at + 1) + escapes.eraseLine() + text,
      );
      shown = painted;
      stdout.write(changes.join(''));
    },
  };
}

/** Esc and a quick next letter look the same as that letter with Alt, which means nothing here. */
function keysOf(name: string): string[] {
  const [, shift, letter] = /^ALT_(SHIFT_)?([A-Z])$/.exec(name) ?? [];
  if (letter !== undefined) return ['ESCAPE', shift ? letter : letter.toLowerCase()];
  return [name === 'KP_ENTER' || name === 'CTRL_J' ? 'ENTER' : name];
}
