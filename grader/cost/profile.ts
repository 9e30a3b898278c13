import type { Move } from "../machine/move.ts";
import type { CallObserver } from "../machine/observer.ts";
import type { Question } from "../search/question.ts";
import { startMachine } from "../search/start.ts";

const ignore = (): undefined => undefined;

/**
 * Shares out what each move cost among the sites that it passed. Traced code reports its calls and assignments, and what
 * was spent between two reports goes to the site that had been reached.
 */
export function profile(
  question: Question,
  moves: Move[],
  amounts: number[],
  countsWords: boolean,
): Map<number, number> {
  const machine = startMachine(question, true);
  const { runtime } = machine;
  const gauge = (): number => (countsWords ? runtime.top : -runtime.fuel);
  const total = new Map<number, number>();
  let shares = new Map<number, number>();
  let reading: number | undefined;
  const sample = (): void => {
    // More fuel may have been granted in between.
    addTo(shares, runtime.site, Math.max(0, gauge() - (reading ?? gauge())));
    reading = gauge();
  };
  runtime.observer = {
    ...{ calling: sample, returning: sample, unwinding: sample, indexing: sample, assigned: sample },
    ...{ accessed: sample, stepped: sample, usingThis: sample, entered: sample },
    ...{ comparing: ignore, usedVolatile: ignore },
  } satisfies CallObserver as CallObserver;

  for (const [index, move] of moves.entries()) {
    shares = new Map();
    reading = countsWords ? gauge() : undefined;
    machine.move(move);
    sample();
    // Tracing does a little work of its own, so the dearest site gets what the others leave of the true amount.
    const [[dearest], ...others] = [...shares].sort(([, a], [, b]) => b - a);
    let left = amounts[index];
    for (const [site, share] of others) {
      addTo(total, site, Math.min(share, left));
      left -= Math.min(share, left);
    }
    addTo(total, dearest, left);
  }
  return total;
}

export function addTo<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}
