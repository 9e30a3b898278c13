import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { listAssignments } from "../../grader/index.ts";
import { interleave } from "../cli/run.ts";

// `npm run sweep` validates them all.
test("interleave validate accepts a lock, a monitor and a lock-free structure", () => {
  const names = ["two-thread-lock", "future", "consensus"];
  const { status, json } = interleave("validate", ...names, "--json");
  expect(json.assignments).toMatchObject(
    names.map((name) => ({ name, ok: true, message: expect.stringMatching(/^Full marks/), warnings: [] })),
  );
  expect(status).toBe(0);
});

test("each unusual solution is named for an assignment, so the sweep grades it", () => {
  for (const file of readdirSync(new URL("../solutions/", import.meta.url)))
    expect(listAssignments()).toContain(file.split("--")[0]);
});
