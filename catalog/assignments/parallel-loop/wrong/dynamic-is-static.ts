// fails: Dynamic chunks go to whoever is free
// fails: A dynamic loop balances its load
// why: Dynamic chunks are dealt out in advance, so some wait behind a slow one.
import { spawn } from "interleave";

type Body = (index: number) => void;

export function forStatic(count: number, threads: number, chunk: number, body: Body): void {
  inParallel(threads, (seat) => {
    for (let from = seat * chunk; from < count; from += threads * chunk)
      runChunk(from, Math.min(from + chunk, count), body);
  });
}

export function forDynamic(count: number, threads: number, chunk: number, body: Body): void {
  forStatic(count, threads, chunk, body);
}

function runChunk(from: number, to: number, body: Body): void {
  for (let index = from; index < to; index++) body(index);
}

function inParallel(threads: number, work: (seat: number) => void): void {
  const team = Array.from({ length: threads }, (_, seat) => spawn(() => work(seat)));
  for (const member of team) member.join();
}
