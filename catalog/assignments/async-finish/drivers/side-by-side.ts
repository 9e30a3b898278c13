// The body of a finish() and a tree of tasks all wait until each of them has begun.
// A deadlock here means that a task was waiting for another, or for its starter.
import { assert, AtomicInt, Semaphore } from "interleave";
import Tasks from "./solution";

export default function main(count: number, children: number): void {
  const tasks = new Tasks();
  const begun = new AtomicInt(0);
  const ended = new AtomicInt(0);
  const allTasksHaveBegun = new Semaphore(0);
  const visit = (number: number): void => {
    const first = number * children + 1;
    for (let child = first; child < first + children && child <= count; child++) tasks.async(() => visit(child));
    if (begun.getAndIncrement() === count) allTasksHaveBegun.release(count);
    else allTasksHaveBegun.acquire();
    if (number > 0) ended.incrementAndGet();
  };
  tasks.finish(() => visit(0));
  const total = ended.get();
  assert(total === count, `finish() returned when ${total} of ${count} tasks had ended`);
}
