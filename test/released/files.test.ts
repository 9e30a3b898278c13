import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { grade, loadAssignment } from "../../grader/index.ts";
import { folder as scratch, interleave, save } from "../cli/run.ts";
import { asReleased } from "./as-released.ts";
import { readFiles } from "./fixture.ts";

const { files, gradings, replays } = readFiles();

beforeAll(() => {
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(join(scratch, dirname(path)), { recursive: true });
    save(path, bytes);
  }
});

test("a course's own assignment validates, as its author wrote it and as the site exported it", () => {
  expect(interleave("validate", "./authored/latch", "./exported/latch", "--json")).toMatchObject({
    status: 0,
    json: { assignments: [{ ok: true }, { ok: true }] },
  });
});

test.for(gradings)("$folder loads, and gives the same scores", async ({ source, folder, report }) => {
  const assignment = loadAssignment(join(scratch, folder));
  expect(await grade(readFileSync(join(scratch, source), "utf8"), assignment)).toMatchObject(report);
});

test.for(replays)("$args.0 replays to the same failure", ({ args, answer }) => {
  const { status, json } = interleave("replay", ...args, "--json");
  expect({ status, json: asReleased(json, answer) }).toMatchObject({ status: 1, json: answer });
});
