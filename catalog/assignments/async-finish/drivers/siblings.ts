// Two tasks are each inside a finish() of their own. The slow one's task cannot end until the quick one's
// finish() has returned, so a deadlock here means that a finish() waited for a task of another.
import { assert, Semaphore } from "interleave";
import Tasks from "./solution";

export default function main(pairs: number): void {
  const tasks = new Tasks();
  const finishOne = (task: () => void): void => {
    let hasEnded = false;
    tasks.finish(() =>
      tasks.async(() => {
        task();
        hasEnded = true;
      }),
    );
    assert(hasEnded, "a finish() inside a task returned before its own task had ended");
  };
  tasks.finish(() => {
    for (let pair = 0; pair < pairs; pair++) {
      const quickFinishHasReturned = new Semaphore(0);
      tasks.async(() => finishOne(() => quickFinishHasReturned.acquire()));
      tasks.async(() => {
        finishOne(() => {});
        quickFinishHasReturned.release();
      });
    }
  });
}
