// fails: The work is that of a good sequential sort
// why: It finds each item's place by comparing it with all the others. That is very parallel, but far more work.
import { spawn } from "interleave";

export default function sort(items: number[], compare: (a: number, b: number) => number): number[] {
  const result = items.slice();
  const place = (item: number, index: number): void => {
    result[items.filter((other, at) => (compare(other, item) || at - index) < 0).length] = item;
  };
  const tasks = items.map((item, index) => spawn(() => place(item, index)));
  for (const task of tasks) task.join();
  return result;
}
