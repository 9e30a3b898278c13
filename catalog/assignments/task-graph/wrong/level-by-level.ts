// fails: No worker is idle while a task is ready
// fails: The schedule is close to the best
// why: Tasks that become ready wait until all those that are running have ended.
import { Mutex, spawn } from "interleave";

export default function runGraph(workers: number, needs: number[][], run: (task: number) => void): void {
  const mutex = new Mutex();
  const hasNews = mutex.newCondition();
  const unmet = needs.map((list) => list.length);
  const followers = needs.map((): number[] => []);
  const ready: number[] = [];
  const next: number[] = [];
  let running = 0;
  let left = needs.length;
  for (let task = 0; task < needs.length; task++) {
    for (const need of needs[task]) followers[need].push(task);
    if (unmet[task] === 0) ready.push(task);
  }

  const take = (): number | undefined => {
    mutex.lock();
    while (ready.length === 0 && left > 0) hasNews.wait();
    const task = ready.shift();
    if (task !== undefined) running++;
    mutex.unlock();
    return task;
  };
  const end = (task: number): void => {
    mutex.lock();
    for (const follower of followers[task]) if (--unmet[follower] === 0) next.push(follower);
    if (--running === 0 && ready.length === 0) ready.push(...next.splice(0));
    left--;
    hasNews.signalAll();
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
