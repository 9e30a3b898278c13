// fails: Side by side at full size
// why: A dynamic loop never has more than eight threads.
import { AtomicInt, spawn } from "interleave";

type Body = (index: number) => void;

export function forStatic(count: number, threads: number, chunk: number, body: Body): void {
  inParallel(threads, (seat) => {
    for (let from = seat * chunk; from < count; from += threads * chunk)
      runChunk(from, Math.min(from + chunk, count), body);
  });
}

export function forDynamic(count: number, threads: number, chunk: number, body: Body): void {
  const next = new AtomicInt(0);
  inParallel(Math.min(threads, 8), () => {
    for (let from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk))
      runChunk(from, Math.min(from + chunk, count), body);
  });
}

function runChunk(from: number, to: number, body: Body): void {
  for (let index = from; index < to; index++) body(index);
}

function inParallel(threads: number, work: (seat: number) => void): void {
  const team = Array.from({ length: threads }, (_, seat) => spawn(() => work(seat)));
  for (const member of team) member.join();
}
