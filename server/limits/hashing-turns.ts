import { TooMany } from "./too-many.ts";

/** Half of Node's thread pool, which files, compression and cookies need too. */
export const HASHES_AT_ONCE = 2;
export const MAX_WAITING_IN_LANE = 500;

interface Turns {
  running: number;
  /** In the order in which they are served. None is empty. */
  lanes: Map<string, (() => void)[]>;
}

// Next bundles this module once for pages and once for routes.
const shared = globalThis as { interleaveHashing?: Turns };
const turns = (shared.interleaveHashing ??= { running: 0, lanes: new Map() });

/** Lanes take turns, so a flood from one address costs everyone else the wait for one hash. */
export async function inHashingTurn<T>(lane: string, hash: () => Promise<T>): Promise<T> {
  if (turns.running < HASHES_AT_ONCE) turns.running++;
  else {
    const waiting = turns.lanes.get(lane) ?? [];
    if (waiting.length >= MAX_WAITING_IN_LANE) throw new TooMany("Too many people are signing in at once.", 15);
    turns.lanes.set(lane, waiting);
    await new Promise<void>((resolve) => waiting.push(resolve));
  }
  try {
    return await hash();
  } finally {
    passTurnOn();
  }
}

function passTurnOn(): void {
  const [next] = turns.lanes;
  if (!next) return void turns.running--;
  const [lane, waiting] = next;
  turns.lanes.delete(lane);
  waiting.shift()!();
  if (waiting.length > 0) turns.lanes.set(lane, waiting);
}
