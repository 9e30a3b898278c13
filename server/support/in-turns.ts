import { setImmediate as nextRound } from "node:timers/promises";
import { oneAtATime } from "./one-at-a-time.ts";

const TURN_MILLISECONDS = 4;

/** All long loops stand in one line, so other requests wait for one turn, however many of them there are. */
export function nextTurn(): Promise<void> {
  return oneAtATime("a turn of a long loop", () => nextRound());
}

/** Like `map`, but lets other requests be served every few milliseconds. */
export async function mapInTurns<Item, Mapped>(items: Iterable<Item>, map: (item: Item) => Mapped): Promise<Mapped[]> {
  const mapped: Mapped[] = [];
  let turnBegan = performance.now();
  for (const item of items) {
    mapped.push(map(item));
    if (performance.now() - turnBegan < TURN_MILLISECONDS) continue;
    await nextTurn();
    turnBegan = performance.now();
  }
  return mapped;
}
