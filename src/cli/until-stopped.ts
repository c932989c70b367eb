const signals = ['SIGINT', 'SIGTERM'] as const;

/** Resolves at the first signal to stop. npm passes a terminal's Ctrl-C on a second time, so repeats are ignored. */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of signals) process.on(signal, () => resolve());
  });
}
