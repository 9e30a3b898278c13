// fails: No worker is idle while a task is ready
// why: A worker that finds nothing ready ends, and is missed when more becomes ready.
import { Mutex, spawn } from "interleave";

export default function runGraph(workers: number, needs: number[][], run: (task: number) => void): void {
  const mutex = new Mutex();
  const unmet = needs.map((list) => list.length);
  const followers = needs.map((): number[] => []);
  const ready: number[] = [];
  for (let task = 0; task < needs.length; task++) {
    for (const need of needs[task]) followers[need].push(task);
    if (unmet[task] === 0) ready.push(task);
  }

  const take = (): number | undefined => {
    mutex.lock();
    const task = ready.shift();
    mutex.unlock();
    return task;
  };
  const end = (task: number): void => {
    mutex.lock();
    for (const follower of followers[task]) if (--unmet[follower] === 0) ready.push(follower);
    mutex.unlock();
  };
  const work = (): void => {
    for (let task = take(); task !== undefined; task = take()) {
      run(task);
      end(task);
    }
  };

  const threads = Array.from({ length: workers }, () => spawn(work));
  for (const thread of threads) thread.join();
}
