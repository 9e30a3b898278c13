import type { Reporter, TestModule } from "vitest/node";

/** Names each skipped test with its reason, and fails the run for one under INTERLEAVE_FORBID_SKIPS. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    const forbidden = Boolean(process.env.INTERLEAVE_FORBID_SKIPS);
    for (const test of skipped) {
      const result = test.result();
      const reason = result.state === "skipped" ? result.note : undefined;
      // Tests that a name filter left out have no reason, and need no mention.
      if (reason || forbidden) console.log(`SKIPPED ${test.fullName}${reason ? `: ${reason}` : ""}`);
    }
    if (forbidden && skipped.length > 0) {
      console.error("Failed: INTERLEAVE_FORBID_SKIPS is set, and the tests above were skipped.");
      process.exitCode = 1;
    }
  }
}
