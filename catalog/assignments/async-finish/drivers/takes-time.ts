// Halves a job again and again, with a task for one half. A cut takes 1 tick, and a piece of size 1 takes 5.
import { assert, AtomicInt, work } from "interleave";
import Tasks from "./solution";

export default function main(size: number): void {
  const tasks = new Tasks();
  const ended = new AtomicInt(0);
  const divide = (length: number): void => {
    if (length === 1) {
      work(5);
      ended.incrementAndGet();
      return;
    }
    work(1);
    tasks.async(() => divide(length >> 1));
    divide(length - (length >> 1));
  };
  tasks.finish(() => divide(size));
  const total = ended.get();
  assert(total === size, `finish() returned when ${total} of ${size} pieces had ended`);
}
