// Lets a process give up on long work and stay warm, where killing it would cost the next request seconds.

/** Only unwinds the work. Whoever keeps state between requests must drop what the work may have left half done. */
export class SliceOver extends Error {}

let slice: { milliseconds: number; began: number; cpuAtStart: NodeJS.CpuUsage } | null = null;

/** Null if `work` was given up. */
export function withinSlice<Result>(milliseconds: number, work: () => Result): { result: Result } | null {
  slice = { milliseconds, began: performance.now(), cpuAtStart: process.cpuUsage() };
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof SliceOver) return null;
    throw error;
  } finally {
    slice = null;
  }
}

/** Long work calls this now and then. It throws at most once a slice, so that cleaning up is not interrupted too. */
export function checkSlice(): void {
  if (slice === null || performance.now() - slice.began < slice.milliseconds) return;
  // Time spent waiting for a core is not the work's fault.
  if (process.cpuUsage(slice.cpuAtStart).user < slice.milliseconds * 1000) return;
  endSlice();
}

export function isInSlice(): boolean {
  return slice !== null;
}

/** Gives the work up. */
export function endSlice(): never {
  slice = null;
  throw new SliceOver();
}
