import { expect, test } from "vitest";
import { listAssignments } from "../../grader/suite/catalog.ts";
import { interleave } from "../cli/run.ts";

const GROUP_SIZE = 4;

/** Runs `interleave validate` on one half of the catalog, so that two test files can share the work. */
export function validateHalf(half) {
  const names = listAssignments().filter((_, index) => index % 2 === half);
  const groups = Array.from({ length: Math.ceil(names.length / GROUP_SIZE) }, (_, index) =>
    names.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE),
  );
  for (const group of groups) {
    test(`interleave validate ${group.join(" ")}`, { timeout: 400_000 }, () => {
      const { status, json } = interleave("validate", ...group, "--json");
      expect(json.assignments).toMatchObject(
        group.map((name) => ({ name, ok: true, message: expect.stringMatching(/^Full marks/), warnings: [] })),
      );
      expect(status).toBe(0);
    });
  }
}
