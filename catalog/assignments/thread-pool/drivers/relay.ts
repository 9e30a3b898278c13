// Each task submits the next, and the last shuts the pool down. Other threads await that from the start.
import { assert, spawn } from "interleave";
import ThreadPool from "./solution";

export default function main(size: number, tasks: number, otherWaiters: number): void {
  const pool = new ThreadPool(size);
  let hasLastEnded = false;
  const submit = (task: number): void => {
    const isAccepted = pool.submit(() => {
      if (task < tasks - 1) return submit(task + 1);
      pool.shutdown();
      hasLastEnded = true;
    });
    assert(isAccepted, "submit() returned false, although the pool was not shut down");
  };
  const awaitLast = (): void => {
    pool.awaitTermination();
    assert(hasLastEnded, "awaitTermination() returned before the task that calls shutdown() had ended");
  };

  for (let waiter = 0; waiter < otherWaiters; waiter++) spawn(awaitLast);
  submit(0);
  awaitLast();
}
