import { endlessCall, forbidSleep, forEachThread } from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** Under any scheduling, some call returns, and no thread blocks. */
export const lockFreedom: Property = {
  name: "lock-freedom",
  isLiveness: true,
  forbidsHangs: true,
  watch: (question, { machine }) => ({
    ...forbidSleep(question, machine),
    loops: forEachThread(question, (thread) => endlessCall(thread, "no-progress", (_, returns) => !returns)),
  }),
};
