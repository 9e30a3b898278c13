// Runs a loop whose iterations note who ran them, and when.
import { assert, spawn, threadId, ThreadLocal } from "interleave";
import { forDynamic, forStatic } from "./solution";

const NOBODY = -1;

export default function main(kind: "static" | "dynamic", count: number, threads: number, chunk: number): void {
  const loop = kind === "static" ? forStatic : forDynamic;
  const runners = new Array<number>(count).fill(NOBODY);
  /** For each index, the one that its thread ran just before. */
  const previous = new Array<number>(count).fill(-1);
  const latest = new ThreadLocal(() => -1);
  loop(count, threads, chunk, (index) => {
    if (!(index >= 0 && index < count)) assert(false, `the body got the index ${index}, but count is ${count}`);
    if (runners[index] !== NOBODY) assert(false, `index ${index} ran twice`);
    runners[index] = threadId();
    previous[index] = latest.get();
    latest.set(index);
  });

  const missing = runners.indexOf(NOBODY);
  assert(missing < 0, `the loop returned before index ${missing} had run`);
  const used = new Set(runners).size;
  assert(used <= threads, `${used} different threads ran the body, but threads is ${threads}`);
  for (let index = 0; index < count; index++) {
    const beginsChunk = index % chunk === 0;
    if (beginsChunk && kind === "dynamic") continue;
    const before = beginsChunk ? index - (threads - 1) * chunk - 1 : index - 1;
    if (before >= 0 && previous[index] !== before)
      assert(false, `index ${index} must run right after index ${before}, in the same thread`);
    if (before < 0 && previous[index] >= 0)
      assert(false, `index ${index} must be the first of its thread, but that thread had run index ${previous[index]}`);
  }
  const started = countStartedThreads();
  assert(started <= threads, `the loop started ${started} threads, but threads is ${threads}`);
}

/** Ids count up as threads start, so the id of one more tells how many there were. */
function countStartedThreads(): number {
  return spawn(() => threadId()).join() - 1;
}
