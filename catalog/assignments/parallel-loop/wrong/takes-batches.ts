// fails: Side by side at full size
// why: In a long dynamic loop a thread takes two chunks at once, so the second waits behind a slow first.
import { AtomicInt, spawn } from "interleave";

type Body = (index: number) => void;

function team(from: number, to: number, member: (id: number) => void): void {
  if (to <= from) return;
  if (to - from === 1) return member(from);
  const middle = (from + to) >> 1;
  const other = spawn(() => team(from, middle, member));
  team(middle, to, member);
  other.join();
}

function runChunk(k: number, count: number, chunk: number, body: Body): void {
  for (let i = k * chunk; i < Math.min(count, (k + 1) * chunk); i++) body(i);
}

export function forStatic(count: number, threads: number, chunk: number, body: Body): void {
  const chunks = Math.ceil(count / chunk);
  team(0, Math.min(threads, chunks), (id) => {
    for (let k = id; k < chunks; k += threads) runChunk(k, count, chunk, body);
  });
}

export function forDynamic(count: number, threads: number, chunk: number, body: Body): void {
  const chunks = Math.ceil(count / chunk);
  const left = new AtomicInt(chunks);
  team(0, Math.min(threads, chunks), () => {
    const step = chunks > 100 ? 2 : 1;
    for (let k = left.addAndGet(-step); k > -step; k = left.addAndGet(-step))
      for (let j = Math.max(k, 0); j < k + step; j++) runChunk(j, count, chunk, body);
  });
}
