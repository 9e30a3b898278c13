// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveLines?: Map<string, Promise<unknown>> };
const lines = (shared.interleaveLines ??= new Map<string, Promise<unknown>>());

/** Begins `work` once all earlier work with this key, in this process, has ended in whatever way. */
export function oneAtATime<T>(key: string, work: () => Promise<T>): Promise<T> {
  const outcome = (lines.get(key) ?? Promise.resolve()).then(work);
  const ended = outcome.catch(() => undefined).finally(() => lines.get(key) === ended && lines.delete(key));
  lines.set(key, ended);
  return outcome;
}
