import { forbidPolling } from "../search/polling.ts";
import { endlessSoloCall, forEachThread } from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** A thread that cannot go on goes to sleep: left alone, it does not take steps for ever. And it is woken when it can. */
export const noBusyWaiting: Property = {
  name: "no-busy-waiting",
  appliesToPrograms: true,
  isLiveness: true,
  forbidsHangs: false,
  allowsSymmetry: true,
  forbidsSpinning: true,
  watch: (question, runner) => ({
    ...forbidPolling(question, runner),
    loops: forEachThread(question, (thread) => ({ ...endlessSoloCall(thread, "busy-waiting"), forbidsTimeOuts: true })),
  }),
};
