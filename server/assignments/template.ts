// What an assignment with a specification of one's own starts from.
import type { Suite } from "../../grader/formats.ts";

export const TEMPLATE = {
  specification: `import { waitUntil } from "interleave";

// Says what the calls mean, with no thought for threads.
export default class Latch {
  constructor(private count: number) {}

  countDown(): void {
    if (this.count > 0) this.count--;
  }

  await(): void {
    waitUntil(
      () => this.count === 0,
      "await() returned before the count had reached zero",
    );
  }
}
`,
  problemYaml: `formatVersion: 1
# The constructor's arguments.
args: 2
# Random scenarios are made of these.
operations: [countDown(), await()]
# For tests that have none of their own. A | stands between threads.
scenarios:
  - calls: countDown() | countDown() | await()
  - calls: countDown() countDown() | await() | await()
`,
};

const shared = { budget: 20_000, visibility: "visible" } as const;

/** Fits any problem. Code that never returns breaks no safety property, so the points depend on both tests. */
export const FIRST_SUITE: Suite = {
  formatVersion: 1,
  allow: null,
  tests: [
    { ...shared, name: "Calls return", points: 0, property: "deadlock-freedom", requires: [] },
    { ...shared, name: "Meets the specification", points: 100, property: "safety", requires: ["Calls return"] },
  ],
};
