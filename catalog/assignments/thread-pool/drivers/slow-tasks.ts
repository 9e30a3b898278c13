// Slow tasks take up all the workers but one, until that one has run all the other tasks.
// A deadlock here means that a task was left waiting while a worker was free.
import { assert, AtomicInt, Semaphore } from "interleave";
import ThreadPool from "./solution";

/** Before those tasks come `failures` that throw. */
export default function main(size: number, tasks: number, failures: number, shutsDownEarly: boolean): void {
  const pool = new ThreadPool(size);
  const slow = size - 1;
  const begun = new AtomicInt(0);
  const ended = new AtomicInt(0);
  const otherTasksHaveRun = new Semaphore(0);
  const task = (): void => {
    if (begun.getAndIncrement() < slow) otherTasksHaveRun.acquire();
    if (ended.incrementAndGet() === tasks - slow) otherTasksHaveRun.release(slow + 1);
  };
  const fail = (): void => {
    throw new Error("a task failed on purpose, and the pool must catch that");
  };

  for (let count = 0; count < failures + tasks; count++)
    assert(pool.submit(count < failures ? fail : task), "submit() returned false, although the pool was not shut down");
  if (!shutsDownEarly) otherTasksHaveRun.acquire();
  pool.shutdown();
  pool.awaitTermination();
  const total = ended.get();
  assert(total === tasks, `awaitTermination() returned when ${total} of ${tasks} tasks had ended`);
}
