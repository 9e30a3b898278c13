// Each finish() has a task from before the finish() inside it, and one from after. The first cannot end until the inner
// finish() has returned, so a deadlock here means that the inner one waited for a task of the outer one.
import { assert, Semaphore } from "interleave";
import Tasks from "./solution";

/** `place` says where each inner finish() is called: in the body of the outer one, or in one of its tasks. */
export default function main(depth: number, place: "body" | "task"): void {
  const tasks = new Tasks();
  const nest = (level: number): void => {
    const hasEnded = { before: level === depth, after: false };
    const innerFinishHasReturned = new Semaphore(0);
    const goDeeper = (): void => {
      if (level < depth) nest(level + 1);
      innerFinishHasReturned.release();
      tasks.async(() => {
        hasEnded.after = true;
      });
    };
    tasks.finish(() => {
      if (level === depth) return goDeeper();
      tasks.async(() => {
        innerFinishHasReturned.acquire();
        hasEnded.before = true;
      });
      if (place === "task") tasks.async(goDeeper);
      else goDeeper();
    });
    assert(hasEnded.before, `the finish() at depth ${level} returned before its first task had ended`);
    assert(hasEnded.after, `the finish() at depth ${level} returned before its last task had ended`);
  };
  nest(1);
}
