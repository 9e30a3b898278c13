// fails: Loops are independent
// why: A loop inside another runs in one thread, as OpenMP does by default.
import { AtomicInt, spawn, ThreadLocal } from "interleave";

type Body = (index: number) => void;

const isInLoop = new ThreadLocal(() => false);

function team(from: number, to: number, member: (id: number) => void): void {
  if (to <= from) return;
  if (to - from === 1) return member(from);
  const middle = (from + to) >> 1;
  const other = spawn(() => team(from, middle, member));
  team(middle, to, member);
  other.join();
}

function runChunk(k: number, count: number, chunk: number, body: Body): void {
  const wasInLoop = isInLoop.get();
  isInLoop.set(true);
  for (let i = k * chunk; i < Math.min(count, (k + 1) * chunk); i++) body(i);
  isInLoop.set(wasInLoop);
}

export function forStatic(count: number, threads: number, chunk: number, body: Body): void {
  if (isInLoop.get()) threads = 1;
  const chunks = Math.ceil(count / chunk);
  team(0, Math.min(threads, chunks), (id) => {
    for (let k = id; k < chunks; k += threads) runChunk(k, count, chunk, body);
  });
}

export function forDynamic(count: number, threads: number, chunk: number, body: Body): void {
  if (isInLoop.get()) threads = 1;
  const chunks = Math.ceil(count / chunk);
  const left = new AtomicInt(chunks);
  team(0, Math.min(threads, chunks), () => {
    for (let k = left.decrementAndGet(); k >= 0; k = left.decrementAndGet()) runChunk(k, count, chunk, body);
  });
}
