// Eight chains of eight tasks. In each chain, and at each depth, one task takes 9 ticks and the others 1.
// So all the tasks take 128 ticks, and a chain takes 16.
import { assert, AtomicInt, work } from "interleave";
import runGraph from "./solution";

const SIDE = 8;

export default function main(workers: number): void {
  const ended = new AtomicInt(0);
  const needs = Array.from({ length: SIDE * SIDE }, (_, task) => (task < SIDE ? [] : [task - SIDE]));
  runGraph(workers, needs, (task) => {
    work(task % (SIDE + 1) === 0 ? 9 : 1);
    ended.incrementAndGet();
  });
  const total = ended.get();
  assert(total === SIDE * SIDE, `runGraph() returned when ${total} of ${SIDE * SIDE} tasks had ended`);
}
