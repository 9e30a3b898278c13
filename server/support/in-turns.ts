import { setImmediate as nextRound } from "node:timers/promises";
import { oneAtATime } from "./one-at-a-time.ts";

const TURN_MILLISECONDS = 4;

/** Node accepts one connection in a round of the event loop, and reads it in the next. An idle round costs microseconds. */
const ROUNDS_BETWEEN_TURNS = 4;

/** All long loops stand in one line, so other requests wait for one turn, however many of them there are. */
export function nextTurn(): Promise<void> {
  return oneAtATime("a turn of a long loop", async () => {
    for (let round = 0; round < ROUNDS_BETWEEN_TURNS; round++) await nextRound();
  });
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
