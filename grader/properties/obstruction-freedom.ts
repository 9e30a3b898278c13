import { endlessSoloCall, forbidSleep, forEachThread } from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** From any state, a thread that runs alone finishes its call. */
export const obstructionFreedom: Property = {
  name: "obstruction-freedom",
  isLiveness: true,
  forbidsHangs: false,
  watch: (question, { machine }) => ({
    ...forbidSleep(question, machine),
    loops: forEachThread(question, (thread) => endlessSoloCall(thread, "no-progress")),
  }),
};
