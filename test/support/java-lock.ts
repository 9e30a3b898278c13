import { onTestFinished, vi } from "vitest";
import { sourceOf } from "../../grader/program/source-files.ts";
import type { Assignment } from "../../grader/suite/assignment.ts";
import { EXCLUSION, tinySpinLock } from "./tiny-suite.ts";

/** A correct lock. */
export function javaLock() {
  const text = `class Lock {
    final java.util.concurrent.atomic.AtomicBoolean held = new java.util.concurrent.atomic.AtomicBoolean();
    void lock() { while (held.getAndSet(true)); }
    void unlock() { held.set(false); }
  }`;
  return sourceOf([{ name: "Lock.java", text }]);
}

/** Worth 20 points. */
export function tinyLockInBothLanguages(): Assignment {
  const assignment = tinySpinLock();
  const tests = [EXCLUSION, { ...EXCLUSION, name: "Races", property: "race-freedom" as const }];
  return { ...assignment, suite: { ...assignment.suite, languages: ["typescript", "java"], tests } };
}

/** Until the test ends, this process finds no JDK but the one in `home`. */
export function hideJdks(home = "") {
  vi.stubEnv("PATH", "");
  vi.stubEnv("JAVA_HOME", home);
  onTestFinished(() => void vi.unstubAllEnvs());
}
