import { actorsIn } from "../machine/move.ts";
import {
  endlessCall,
  forbidNeedlessWaits,
  forbidSleep,
  forEachThread,
  singleThreads,
} from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** Under any scheduling, some call returns, and no thread blocks. */
export const lockFreedom: Property = {
  name: "lock-freedom",
  isLiveness: true,
  forbidsHangs: true,
  allowsSymmetry: true,
  isNonBlocking: true,
  settings: ["mayWait", "running"],
  watch(question, { machine }) {
    if (question.mayWait) {
      const groups = everyGroupOf(singleThreads(question)).filter(
        (group) => actorsIn(group).length >= question.running,
      );
      return forbidNeedlessWaits(question, machine, groups);
    }
    return {
      ...forbidSleep(question, machine),
      loops: forEachThread(question, (thread) => endlessCall(thread, "no-progress", (_, returns) => !returns)),
    };
  },
};

function everyGroupOf(threads: number[]): number[] {
  return threads.reduce((groups, thread) => [...groups, ...groups.map((group) => group | thread)], [0]);
}
