// fails: Waiting threads sleep
// why: An idle worker keeps trying the semaphore.
import { AtomicInt, Mutex, pause, Semaphore, spawn } from "interleave";

export default function runGraph(workers: number, needs: number[][], run: (task: number) => void): void {
  if (needs.length === 0) return;
  const mutex = new Mutex();
  const ready: number[] = [];
  /** A permit for each ready task, and in the end one for each worker, which then finds no task. */
  const turns = new Semaphore(0);
  const left = new AtomicInt(needs.length);
  const unmet = needs.map((list) => new AtomicInt(list.length));
  const followers = needs.map((): number[] => []);

  const offer = (task: number): void => {
    mutex.lock();
    ready.push(task);
    mutex.unlock();
    turns.release();
  };
  const take = (): number | undefined => {
    while (!turns.tryAcquire()) pause();
    mutex.lock();
    const task = ready.pop();
    mutex.unlock();
    return task;
  };
  const work = (): void => {
    for (let task = take(); task !== undefined; task = take()) {
      run(task);
      for (const follower of followers[task]) if (unmet[follower].decrementAndGet() === 0) offer(follower);
      if (left.decrementAndGet() === 0) turns.release(workers);
    }
  };

  needs.forEach((list, task) => {
    for (const need of list) followers[need].push(task);
    if (list.length === 0) offer(task);
  });
  for (let helper = 1; helper < workers; helper++) spawn(work);
  work();
}
