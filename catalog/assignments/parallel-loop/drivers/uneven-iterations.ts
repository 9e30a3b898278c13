// One iteration in every `threads` takes 9 ticks, and the others 1. Dealt out in turn, the slow ones all go to one thread.
import { assert, AtomicInt, work } from "interleave";
import { forDynamic } from "./solution";

export default function main(count: number, threads: number): void {
  const ended = new AtomicInt(0);
  forDynamic(count, threads, 1, (index) => {
    work(index % threads === 0 ? 9 : 1);
    ended.incrementAndGet();
  });
  const total = ended.get();
  assert(total === count, `the loop returned when ${total} of ${count} iterations had ended`);
}
