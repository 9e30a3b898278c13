// fails: Right at full size
// why: It keeps what a task needs in the bits of one number, which has only 32.
import { Mutex, spawn } from "interleave";

export default function runGraph(workers: number, needs: number[][], run: (task: number) => void): void {
  const mutex = new Mutex();
  const hasNews = mutex.newCondition();
  const unmet = needs.map((list) => list.reduce((mask, need) => mask | (1 << need), 0));
  const followers = needs.map((): number[] => []);
  const ready: number[] = [];
  let left = needs.length;
  for (let task = 0; task < needs.length; task++) {
    for (const need of needs[task]) followers[need].push(task);
    if (unmet[task] === 0) ready.push(task);
  }

  const take = (): number | undefined => {
    mutex.lock();
    while (ready.length === 0 && left > 0) hasNews.wait();
    const task = ready.shift();
    mutex.unlock();
    return task;
  };
  const end = (task: number): void => {
    mutex.lock();
    for (const follower of followers[task]) if ((unmet[follower] &= ~(1 << task)) === 0) ready.push(follower);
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
