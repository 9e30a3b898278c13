import { endlessCall, forbidSleep, forEachThread } from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** Under any scheduling, a thread that keeps taking steps finishes its call. */
export const waitFreedom: Property = {
  name: "wait-freedom",
  isLiveness: true,
  forbidsHangs: true,
  allowsSymmetry: true,
  isNonBlocking: true,
  forbidsEndlessRetries: true,
  watch: (question, { machine }) => ({
    ...forbidSleep(question, machine),
    loops: forEachThread(question, (thread) =>
      endlessCall(thread, "no-progress", (actor, returns) => !(returns && actor === thread)),
    ),
  }),
};
