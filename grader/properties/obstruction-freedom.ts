import {
  endlessSoloCall,
  forbidNeedlessWaits,
  forbidSleep,
  forEachThread,
  singleThreads,
} from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** From any state, a thread that runs alone finishes its call. */
export const obstructionFreedom: Property = {
  name: "obstruction-freedom",
  isLiveness: true,
  forbidsHangs: false,
  allowsSymmetry: true,
  isNonBlocking: true,
  settings: ["mayWait"],
  watch(question, { machine }) {
    if (question.mayWait) return forbidNeedlessWaits(question, machine, singleThreads(question));
    return {
      ...forbidSleep(question, machine),
      loops: forEachThread(question, (thread) => endlessSoloCall(thread, "no-progress")),
    };
  },
};
