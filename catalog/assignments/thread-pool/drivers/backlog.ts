// No task can end until all have been submitted and the pool is shut down.
// A deadlock here means that submit() or shutdown() waited for a task.
import { assert, AtomicInt, Semaphore } from "interleave";
import ThreadPool from "./solution";

export default function main(size: number, tasks: number): void {
  const pool = new ThreadPool(size);
  const shutdownHasReturned = new Semaphore(0);
  const ended = new AtomicInt(0);
  const task = (): void => {
    shutdownHasReturned.acquire();
    ended.incrementAndGet();
  };

  for (let count = 0; count < tasks; count++)
    assert(pool.submit(task), "submit() returned false, although the pool was not shut down");
  pool.shutdown();
  const isLateAccepted = pool.submit(() => assert(false, "a task ran that was submitted after shutdown()"));
  assert(!isLateAccepted, "submit() returned true after shutdown()");
  pool.shutdown();
  shutdownHasReturned.release(tasks);
  pool.awaitTermination();
  const total = ended.get();
  assert(total === tasks, `awaitTermination() returned when ${total} of ${tasks} tasks had ended`);
}
