import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** One of these that started last would leave the other cores idle. */
const SLOW = /\/(faults|start|access|accessibility|workspace|corpus)\.test\.ts$|\.sweep\.ts$/;

class SlowestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => SLOW.test(b.moduleId) - SLOW.test(a.moduleId));
  }
}

const dist = join(import.meta.dirname, "dist");

/** The longest searches. With them, `npm test` would pass 15 minutes on two slow cores. */
const LONG_SEARCHES = [
  "test/grader/{strategies,reach,who-goes-first,reductions,delay-loops,limits}.test.ts",
  "test/grader/symmetry/generated-*.test.ts",
  "test/catalog/validate.test.ts",
  "test/java/{concurrent,library}.test.ts",
];

/** What `npm run sweep` runs in place of the tests. */
const SWEEP = {
  extends: true,
  test: {
    name: "sweep",
    include: ["test/sweep/*.sweep.ts", ...LONG_SEARCHES],
    maxWorkers: "100%",
    testTimeout: 600_000,
  },
};

/** The site's longest tests, which are in the sweep for the same reason. */
const LONG_WALKS = [
  "test/platform/{faults,accessibility,start,access/access}.test.ts",
  "test/platform/{workspace,java-workspace,trace-viewer,suite-pages,fresh-pages}.test.ts",
  "test/platform/{marking-browser,grades-browser,people-browser,browser-suites}.test.ts",
];

function platformProject(include, exclude) {
  return {
    extends: true,
    test: {
      name: "platform",
      include,
      exclude,
      globalSetup: "test/support/platform-setup.ts",
      // More than the cores, as these tests spend much of their time waiting for processes and leases.
      maxWorkers: "150%",
      sequence: { groupOrder: 1 },
      testTimeout: 300_000,
      hookTimeout: 300_000,
      expect: { poll: { timeout: 90_000, interval: 100 } },
    },
  };
}

export default defineConfig({
  // Tests get the built files, which `npm test` keeps fresh. Through Vitest's own loader every use of an import is a
  // getter, which makes the grader's inner loops much slower.
  resolve: {
    alias: [{ find: /^(?:\.\.\/){2,}((?:grader|server|worker|cli|bench)\/.+)\.ts$/, replacement: `${dist}/$1.js` }],
  },
  test: {
    server: { deps: { external: [/\/dist\//] } },
    sequence: { sequencer: SlowestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: ["default", "./test/support/skip-reporter.ts"],
    projects: process.env.INTERLEAVE_SWEEP
      ? [SWEEP, platformProject(LONG_WALKS, [])]
      : [
          {
            extends: true,
            test: {
              name: "grader",
              include: ["test/**/*.test.ts"],
              exclude: ["test/platform/**", ...LONG_SEARCHES],
              maxWorkers: "100%",
            },
          },
          platformProject(["test/platform/**/*.test.ts"], LONG_WALKS),
        ],
  },
});
