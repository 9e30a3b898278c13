// What an assignment with a specification of one's own starts from.
import type { Language, Suite, Test } from "../../grader/formats.ts";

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

export const JAVA_SPECIFICATION = `import static interleave.Specification.waitUntil;

// Says what the calls mean, with no thought for threads.
public class Latch {
    private int count;

    public Latch(int count) {
        this.count = count;
    }

    public void countDown() {
        if (count > 0) count--;
    }

    public void await() throws InterruptedException {
        waitUntil(
            () -> count == 0,
            "await() returned before the count had reached zero");
    }
}
`;

const shared = { budget: 20_000, visibility: "visible" } as const;

/** Fits any problem. Code that never returns breaks no safety property, so the points depend on every test. */
export function firstSuite(languages: Language[]): Suite {
  const takesJava = languages.includes("java");
  const gates: Test[] = [{ ...shared, name: "Calls return", points: 0, property: "deadlock-freedom", requires: [] }];
  if (takesJava) gates.push({ ...shared, name: "No data races", points: 0, property: "race-freedom", requires: [] });
  const requires = gates.map(({ name }) => name);
  return {
    formatVersion: 1,
    ...(takesJava && { languages }),
    allow: null,
    tests: [...gates, { ...shared, name: "Meets the specification", points: 100, property: "safety", requires }],
  };
}
