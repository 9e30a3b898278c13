// fails: Each task runs once and after what it needs
// why: A semaphore bounds the tasks that run, but each has a thread of its own.
import { Semaphore, spawn } from "interleave";

export default function runGraph(workers: number, needs: number[][], run: (task: number) => void): void {
  const free = new Semaphore(workers);
  const ended = needs.map(() => new Semaphore(0));
  const threads = needs.map((list, task) =>
    spawn(() => {
      for (const need of list) ended[need].acquire();
      free.acquire();
      run(task);
      free.release();
      ended[task].release(needs.length);
    }),
  );
  for (const thread of threads) thread.join();
}
