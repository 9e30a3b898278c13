import { endlessSoloCall, forEachThread } from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** A thread that cannot go on goes to sleep: left alone, it does not take steps for ever. */
export const noBusyWaiting: Property = {
  name: "no-busy-waiting",
  isLiveness: true,
  forbidsHangs: false,
  forbidsSpinning: true,
  watch: (question) => ({ loops: forEachThread(question, (thread) => endlessSoloCall(thread, "busy-waiting")) }),
};
