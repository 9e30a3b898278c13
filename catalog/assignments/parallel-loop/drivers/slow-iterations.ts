// Slow iterations hold up all the threads but one, until that one has done all that it can.
// A deadlock here means that a chunk was left waiting although its thread, or for dynamic chunks any thread, was free.
import { assert, AtomicInt, Semaphore } from "interleave";
import { forDynamic, forStatic } from "./solution";

export default function main(kind: "static" | "dynamic", count: number, threads: number, chunk: number): void {
  const loop = kind === "static" ? forStatic : forDynamic;
  const chunks = Math.ceil(count / chunk);
  // A share is what must stay with one thread: a dynamic chunk, or every static chunk of that thread.
  const shares = kind === "static" ? Math.min(threads, chunks) : chunks;
  const slow = Math.min(threads, shares) - 1;
  const begun = new AtomicInt(0);
  const ended = new AtomicInt(0);
  const otherChunksHaveRun = new Semaphore(0);
  loop(count, threads, chunk, (index) => {
    const number = Math.floor(index / chunk);
    const beginsShare = index % chunk === 0 && number < shares;
    const endsShare = (index % chunk === chunk - 1 || index === count - 1) && number + shares >= chunks;
    if (beginsShare && begun.getAndIncrement() < slow) otherChunksHaveRun.acquire();
    if (endsShare && ended.incrementAndGet() === shares - slow) otherChunksHaveRun.release(slow);
  });
  assert(ended.get() === shares, "the loop returned before every chunk had been run once");
}
