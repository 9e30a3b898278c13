// fails: Each dynamic chunk runs once
// why: Each dynamic chunk gets a thread of its own.
import { spawn } from "interleave";

type Body = (index: number) => void;

export function forStatic(count: number, threads: number, chunk: number, body: Body): void {
  inParallel(threads, (seat) => {
    for (let from = seat * chunk; from < count; from += threads * chunk)
      runChunk(from, Math.min(from + chunk, count), body);
  });
}

export function forDynamic(count: number, threads: number, chunk: number, body: Body): void {
  inParallel(Math.ceil(count / chunk), (seat) => runChunk(seat * chunk, Math.min((seat + 1) * chunk, count), body));
}

function runChunk(from: number, to: number, body: Body): void {
  for (let index = from; index < to; index++) body(index);
}

function inParallel(threads: number, work: (seat: number) => void): void {
  const team = Array.from({ length: threads }, (_, seat) => spawn(() => work(seat)));
  for (const member of team) member.join();
}
