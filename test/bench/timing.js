export const percentile = (values, share) => [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** Milliseconds for one call of each action: the median of rounds that take turns, after three rounds of warming up. */
export function timeEach(actions, calls) {
  const rounds = Array.from({ length: 14 }, () =>
    actions.map((action) => {
      const start = performance.now();
      for (let call = 0; call < calls; call++) action(call);
      return (performance.now() - start) / calls;
    }),
  ).slice(3);
  return actions.map((_, index) =>
    percentile(
      rounds.map((round) => round[index]),
      0.5,
    ),
  );
}

/** The memory that one result of an action keeps, from that of `count` results. */
export function keptKb(action, count) {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  const kept = Array.from({ length: count }, action);
  return (heap() - before) / kept.length / 1000;
}
