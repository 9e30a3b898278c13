import type { Assignment } from "../../grader/suite/assignment.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { suiteSchema, type CheckSettings } from "../../grader/suite/suite.ts";

export const CAS_COUNTER = `import { AtomicInt } from "interleave";

export default class Counter {
  private readonly count = new AtomicInt(0);

  increment(): void {
    for (;;) {
      const seen = this.count.get();
      if (this.count.compareAndSet(seen, seen + 1)) return;
    }
  }

  get(): number {
    return this.count.get();
  }
}
`;

/** An assignment of the catalog with other tests, of 10 points each. */
export function withTests(name: string, ...checks: CheckSettings[]): Assignment {
  const tests = checks.map((check, index) => ({ name: `Test ${index + 1}`, points: 10, ...check }));
  return { ...loadAssignment(name), suite: suiteSchema.parse({ formatVersion: 1, tests }) };
}

/** No call in it can lose more than two races. */
export function weakCounter(): Assignment {
  const scenarios = [{ calls: "increment() increment() get() | increment() get()" }];
  return withTests("wait-free-counter", { property: "safety", scenarios });
}
