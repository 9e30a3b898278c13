import type { ViolationKind } from "../../../../../grader/formats.ts";

export const VIOLATIONS: Record<ViolationKind, string> = {
  "not-linearizable": "Breaks the specification",
  exception: "Uncaught exception",
  limit: "Exceeds a limit",
  forbidden: "Forbidden operation",
  deadlock: "Deadlock",
  "lost-wake-up": "Lost wake-up",
  livelock: "Livelock",
  starvation: "Starvation",
  overtaking: "Overtaking",
  blocking: "Blocks where it must not",
  "no-progress": "No progress",
  "busy-waiting": "Busy waiting",
  race: "Data race",
  ordering: "Uses a withheld ordering",
  "too-costly": "Costs too much",
};
