// One finish() around a tree of tasks, in which no task waits for those that it starts.
import { assert, threadId } from "interleave";
import Tasks from "./solution";

/** The body is number 0. It and each task start up to `children` tasks, until there are `count`. */
export default function main(count: number, children: number, rounds: number): void {
  const tasks = new Tasks();
  for (let round = 0; round < rounds; round++) {
    const runs = new Array<number>(count + 1).fill(0);
    const visit = (number: number): void => {
      const first = number * children + 1;
      for (let child = first; child < first + children && child <= count; child++) tasks.async(() => visit(child));
      runs[number]++;
    };
    tasks.finish(() => {
      assert(threadId() === 0, "finish() must run its body in the calling thread");
      visit(0);
    });
    assert(runs[0] === 1, `finish() ran its body ${runs[0]} times`);
    for (let task = 1; task <= count; task++) {
      assert(runs[task] > 0, `finish() returned before task ${task} had ended`);
      assert(runs[task] === 1, `task ${task} ran more than once`);
    }
  }
}
