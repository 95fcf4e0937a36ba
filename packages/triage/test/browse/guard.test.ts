import { guardTerminal } from '../../src/browse/guard';

let guard;
let kill;

beforeEach(() => {
  jest.useFakeTimers();
  kill = jest.spyOn(process, 'kill').mockImplementation(() => true);
  guard = guardTerminal({ enter() {}, leave() {} }, { onEnter() {}, onEnd() {} });
});

afterEach(() => {
  guard.end();
  jest.useRealTimers();
  kill.mockRestore();
});

const receive = (signal) => process.emit(signal, signal);

test.each(['SIGINT', 'SIGQUIT'])(
  "%s typed at a borrower is not ours, even when it comes after the borrower's exit",
  async (signal) => {
    await guard.lend(async () => {
      jest.advanceTimersByTime(60_000);
      receive(signal);
    });
    receive(signal);
    expect(guard.ended.aborted).toBe(false);

    jest.advanceTimersByTime(60_000);
    receive(signal);
    expect(guard.ended.aborted).toBe(true);
    expect(kill.mock.calls).toEqual([[process.pid, signal]]);
  },
);

test.each(['SIGTERM', 'SIGHUP'])('%s ends it while the terminal is lent', async (signal) => {
  await guard.lend(async () => void receive(signal));
  expect(guard.ended.aborted).toBe(true);
  expect(kill.mock.calls).toEqual([[process.pid, signal]]);
});
