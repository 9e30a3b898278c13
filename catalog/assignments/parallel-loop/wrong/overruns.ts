// fails: Static chunks are dealt out in turn
// why: The last static chunk runs past the end.
import { AtomicInt, spawn } from "interleave";

type Body = (index: number) => void;

export function forStatic(count: number, threads: number, chunk: number, body: Body): void {
  inParallel(threads, (seat) => {
    for (let from = seat * chunk; from < count; from += threads * chunk) runChunk(from, from + chunk, body);
  });
}

export function forDynamic(count: number, threads: number, chunk: number, body: Body): void {
  const next = new AtomicInt(0);
  inParallel(threads, () => {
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
