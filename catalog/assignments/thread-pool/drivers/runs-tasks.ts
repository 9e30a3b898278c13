// Gives tasks to one pool after another, and shuts each down.
import { assert, spawn, threadId } from "interleave";
import ThreadPool from "./solution";

export default function main(size: number, tasks: number, pools: number): void {
  for (let made = 0; made < pools; made++) usePool(size, tasks);
  const started = countStartedThreads();
  assert(started <= size * pools, `${started} threads were started, but the most allowed is ${size * pools}`);
}

function usePool(size: number, tasks: number): void {
  const pool = new ThreadPool(size);
  const runs = new Array<number>(tasks).fill(0);
  for (let task = 0; task < tasks; task++) {
    const isAccepted = pool.submit(() => {
      assert(threadId() !== 0, "a task ran in the thread that submitted it, and not in a worker");
      runs[task]++;
    });
    assert(isAccepted, "submit() returned false, although the pool was not shut down");
  }
  pool.shutdown();
  pool.awaitTermination();
  for (let task = 0; task < tasks; task++) {
    assert(runs[task] > 0, `awaitTermination() returned, but task ${task} had not run`);
    assert(runs[task] === 1, `task ${task} ran more than once`);
  }
}

/** Ids count up as threads start, so the id of one more tells how many there were. */
function countStartedThreads(): number {
  return spawn(() => threadId()).join() - 1;
}
