import type { Screen } from './screen';

/** Holds the terminal, and gives it back however the process ends. */
export interface Guard {
  readonly ended: AbortSignal;
  readonly enter: () => void;
  readonly end: () => void;
  /** Ends, and then lets the signal do what it would have done. */
  readonly die: (signal: NodeJS.Signals) => void;
  /** What Ctrl-Z does outside raw mode. */
  readonly suspend: () => void;
  /** Leaves the terminal to another program, which must stop when `ended` says so. */
  readonly lend: (borrower: (ended: AbortSignal) => Promise<void>) => Promise<void>;
}

const SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP'] as const;

/** Node may report a borrower's exit before it reports our copy of the signal that ended it. */
const LATE_SIGNAL_MS = 2000;

export function guardTerminal(
  screen: Screen,
  { onEnter, onEnd }: { readonly onEnter: () => void; readonly onEnd: () => void },
): Guard {
  const life = new AbortController();
  let lentUntil = 0;

  const enter = (): void => {
    if (life.signal.aborted) return;
    screen.enter();
    onEnter();
  };
  const end = (): void => {
    if (life.signal.aborted) return;
    life.abort();
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', end).off('uncaughtExceptionMonitor', end);
    screen.leave();
    onEnd();
  };
  const die = (signal: NodeJS.Signals): void => {
    try {
      end();
    } finally {
      // After a hang-up there is no terminal left to restore.
      process.kill(process.pid, signal);
    }
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    // What is typed at the borrower reaches the whole process group, but is not meant for us.
    const typed = signal === 'SIGINT' || signal === 'SIGQUIT';
    if (!typed || performance.now() >= lentUntil) die(signal);
  };

  for (const signal of SIGNALS) process.on(signal, onSignal);
  // The monitor runs before Node prints the error, which would vanish with the alternate screen.
  process.on('exit', end).on('uncaughtExceptionMonitor', end);

  return {
    ended: life.signal,
    enter,
    end,
    die,
    suspend() {
      if (process.platform === 'win32') return;
      screen.leave();
      // The whole group, or the shell would go on waiting for an `npx` above us.
      process.kill(0, 'SIGTSTP');
      enter();
      // A stopped job is not told when the terminal changes size.
      process.kill(process.pid, 'SIGWINCH');
    },
    async lend(borrower) {
      screen.leave();
      lentUntil = Infinity;
      try {
        await borrower(life.signal);
      } finally {
        lentUntil = performance.now() + LATE_SIGNAL_MS;
        enter();
      }
    },
  };
}
