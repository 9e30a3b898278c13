import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: ["default", "./test/support/skip-reporter.ts"],
    projects: [
      {
        extends: true,
        test: { name: "grader", include: ["test/**/*.test.ts"], exclude: ["test/platform/**"], maxWorkers: "100%" },
      },
      {
        extends: true,
        test: {
          name: "platform",
          include: ["test/platform/**/*.test.ts"],
          globalSetup: "test/support/platform-setup.ts",
          maxWorkers: "100%",
          sequence: { groupOrder: 1 },
          hookTimeout: 300_000,
          expect: { poll: { timeout: 90_000, interval: 100 } },
        },
      },
    ],
  },
});
