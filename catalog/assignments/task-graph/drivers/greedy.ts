// The main thread decides when each task ends. It waits until as many are running as could be, and then ends any one.
// A deadlock here means that a task was ready while a worker was idle.
import { assert, Mutex, randomInt, Semaphore, spawn } from "interleave";
import runGraph from "./solution";

export default function main(workers: number, tasks: number, shape: Shape): void {
  const needs = graphOf(tasks, shape);
  const unmet = needs.map((list) => list.length);
  const followers = needs.map((): number[] => []);
  needs.forEach((list, task) => list.forEach((need) => followers[need].push(task)));
  let readyOrRunning = unmet.filter((count) => count === 0).length;

  const mutex = new Mutex();
  const running: number[] = [];
  const readyTaskHasBegun = new Semaphore(0);
  const mayEnd = needs.map(() => new Semaphore(0));
  const caller = spawn(() =>
    runGraph(workers, needs, (task) => {
      mutex.lock();
      assert(unmet[task] === 0, `task ${task} began before all that it needs had ended`);
      assert(running.length < workers, `task ${task} began while every worker should have been busy with another`);
      running.push(task);
      mutex.unlock();
      readyTaskHasBegun.release();
      mayEnd[task].acquire();
    }),
  );

  for (let begun = 0, ended = 0; ended < tasks; ended++) {
    for (; begun - ended < Math.min(workers, readyOrRunning); begun++) readyTaskHasBegun.acquire();
    mutex.lock();
    const [task] = running.splice(randomInt(running.length), 1);
    readyOrRunning--;
    for (const follower of followers[task]) if (--unmet[follower] === 0) readyOrRunning++;
    mutex.unlock();
    mayEnd[task].release();
  }
  caller.join();
}

type Shape = "loose" | "chain" | "diamond" | "broom" | "mesh";

/** The shape is laid out over positions. Numbers begin in the middle, so that their order is no schedule. */
function graphOf(tasks: number, shape: Shape): number[][] {
  const needs = Array.from({ length: tasks }, (): number[] => []);
  const numberAt = (position: number): number => (position + (tasks >> 1)) % tasks;
  for (let later = 1; later < tasks; later++)
    for (let earlier = 0; earlier < later; earlier++)
      if (hasEdge(shape, earlier, later, tasks - 1)) needs[numberAt(later)].push(numberAt(earlier));
  return needs;
}

function hasEdge(shape: Shape, earlier: number, later: number, last: number): boolean {
  if (shape === "chain") return later === earlier + 1;
  // A chain that ends in eight loose tasks: workers that have long been idle must still be there.
  if (shape === "broom") return earlier === Math.min(later - 1, last - 8);
  if (shape === "diamond") return (earlier === 0) !== (later === last);
  return shape === "mesh" && later - earlier <= 12 && (3 * earlier + later * later) % 5 === 4;
}
