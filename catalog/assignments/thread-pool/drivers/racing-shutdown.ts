// Clients submit tasks while the main thread shuts the pool down. Either may win, but the answer must be true.
import { assert, spawn, threadId } from "interleave";
import ThreadPool from "./solution";

export default function main(size: number, clients: number, tasksEach: number): void {
  const pool = new ThreadPool(size);
  const runs = new Array<number>(clients * tasksEach).fill(0);
  const isAccepted = runs.map(() => false);
  const submitFrom = (first: number): void => {
    for (let task = first; task < first + tasksEach; task++)
      isAccepted[task] = pool.submit(() => {
        runs[task]++;
      });
  };
  const threads = Array.from({ length: clients }, (_, client) => spawn(() => submitFrom(client * tasksEach)));

  pool.shutdown();
  pool.awaitTermination();
  const runsByThen = [...runs];
  for (const thread of threads) thread.join();
  runsByThen.forEach((count, task) => {
    if (isAccepted[task])
      assert(count > 0, `task ${task} was accepted, but had not run when awaitTermination() returned`);
    else assert(runs[task] === 0, `task ${task} ran, although submit() returned false`);
    assert(runs[task] <= 1, `task ${task} ran more than once`);
  });
  const started = countStartedThreads() - clients;
  assert(started <= size, `the pool started ${started} threads, but its size is ${size}`);
}

/** Ids count up as threads start, so the id of one more tells how many there were. */
function countStartedThreads(): number {
  return spawn(() => threadId()).join() - 1;
}
