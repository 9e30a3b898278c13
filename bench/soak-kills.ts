// Kills the soak's own processes at seeded times, and starts them again as a supervisor would.
import { setTimeout as sleep } from "node:timers/promises";
import { retryFor } from "../cli/serve/retry.ts";
import type { Prng } from "../grader/formats.ts";
import type { Part } from "./killable-parts.ts";

const LONGEST_ABSENCE = 3000;
/** A site or a worker does not start while Postgres is down, nor a worker while Redis is. */
const RESTART_PATIENCE = 60_000;

interface Schedule {
  random: Prng;
  meanGap: number;
  isPaused(): boolean;
  signal: AbortSignal;
}

export interface Victim {
  name: string;
  part: Part;
  /** The part itself lives on, and has to replace them. */
  onlyChildren?: boolean;
}

/**
 * Kills until `signal`, and resolves once everything runs again. Each round strikes every victim once, in a random order.
 * A kill does not wait for others to be mended, so faults overlap.
 */
export async function killAtRandom(
  victims: Victim[],
  { random, meanGap, isPaused, signal }: Schedule,
  note: (name: string) => void,
): Promise<void> {
  const restarts = new Map<Part, Promise<void>>();
  const round: Victim[] = [];
  try {
    while (await sleep(random.below(2 * meanGap), true, { signal }).catch(() => false)) {
      if (round.length === 0) round.push(...victims);
      const [{ name, part, onlyChildren }] = round.splice(random.below(round.length), 1);
      const absence = random.below(LONGEST_ABSENCE);
      await restarts.get(part);
      while (isPaused() && !signal.aborted) await sleep(200);
      if (onlyChildren) {
        if (part.killChildren()) note(name);
        continue;
      }
      await part.kill();
      note(name);
      const restart = sleep(absence).then(() => retryFor(RESTART_PATIENCE, part.start));
      // A failure is thrown where the restart is awaited.
      restart.catch(() => undefined);
      restarts.set(part, restart);
    }
  } finally {
    await Promise.allSettled(restarts.values());
  }
  await Promise.all(restarts.values());
}
