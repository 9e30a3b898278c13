import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { listAssignments, loadAssignment } from "../../grader/suite/catalog.ts";
import { loadExamples } from "../../grader/suite/examples.ts";
import { inspect } from "../../grader/suite/inspect.ts";
import { editContent, readContent } from "../../server/assignments/content.ts";
import { createAssignment } from "../../server/assignments/create-assignment.ts";
import { deleteAssignment } from "../../server/assignments/delete-assignment.ts";
import { TEMPLATE } from "../../server/assignments/template.ts";
import { addCatalogToDemo } from "../../server/demo/add-catalog.ts";
import { listStaffAssignments } from "../../server/pages/list-assignments.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { checkDraft, importSuite, readDraft, restoreVersion, saveDraft } from "../../server/suites/drafts.ts";
import { exportSuite } from "../../server/suites/export-suite.ts";
import { publishDraft } from "../../server/suites/publish.ts";
import {
  addSolution,
  editSolution,
  listSolutions,
  removeSolution,
  uploadSolution,
} from "../../server/suites/solutions.ts";
import { listVersions, readVersion } from "../../server/suites/versions.ts";
import { startTrial } from "../../server/trials/start-trial.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { storeWork } from "../support/graded-work.ts";
import { scratchFolder } from "../support/scratch.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

async function setUp() {
  const { courseId, assignmentId: id } = await createCourse(tinySpinLock());
  const audit = async () =>
    (await database().auditEntry.findMany({ where: { courseId }, orderBy: { id: "asc" } })).map(({ action }) => action);
  return { courseId, id, audit, ta: await enrol(courseId, "ta") };
}

const suiteOf = (...changes: object[]) => ({
  formatVersion: 1,
  tests: changes.map((change) => ({ ...EXCLUSION, ...change })),
});
const refusal = (kind: string, text = "") => ({ kind, message: expect.stringContaining(text) });
const outcomesOf = async (calls: Promise<unknown>[]) =>
  (await Promise.allSettled(calls)).map((call) => (call.status === "fulfilled" ? "done" : call.reason.kind)).sort();

describe("assignments", () => {
  test("a copy from the catalog is unlisted, has its solutions, and exports as the folder that it came from", async () => {
    const { courseId, ta } = await setUp();
    const created = await Promise.all([1, 2].map(() => createAssignment(ta, courseId, { catalog: "lock-free-queue" })));
    expect(created.map(({ name }) => name).sort()).toEqual(["lock-free-queue", "lock-free-queue-2"]);
    const { id, name } = created.find(({ name }) => name === "lock-free-queue")!;
    await expect(openAssignment(await enrol(courseId, "student"), id)).rejects.toMatchObject(refusal("not-found"));

    const folder = scratchFolder();
    const zip = await exportSuite(ta, id, "1", "zip");
    for (const [path, bytes] of Object.entries(unzipSync(new Uint8Array(await zip.arrayBuffer())))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    expect(loadAssignment(join(folder, name))).toEqual(loadAssignment(name));
    expect(loadExamples(join(folder, name))).toEqual(loadExamples(name));
  });

  test("a request cannot name a folder, and a specification that does not compile makes nothing", async () => {
    const { courseId, ta, audit } = await setUp();
    const create = (input: object) => createAssignment(ta, courseId, input);
    await expect(create({ catalog: "catalog/assignments/spin-lock" })).rejects.toMatchObject(
      refusal("invalid", "no such"),
    );
    await expect(create({ title: "A", problem: "catalog/problems/lock" })).rejects.toMatchObject(
      refusal("invalid", "no such"),
    );
    await expect(create({ title: "A", ...TEMPLATE, specification: "\nexport default class {" })).rejects.toMatchObject(
      refusal("invalid", "Line 2"),
    );
    expect(await audit()).toEqual([]);
  });

  test("an edit moves it, and does not overwrite another's", async () => {
    const { courseId, id, ta } = await setUp();
    await createAssignment(ta, courseId, { catalog: "barrier", title: "Second" });
    const { fingerprint } = await readContent(ta, id);
    await editContent(ta, id, { title: "Renamed", place: 99, fingerprint });
    await expect(editContent(ta, id, { statement: "Mine", fingerprint })).rejects.toMatchObject(refusal("conflict"));
    expect((await listStaffAssignments(ta, courseId)).assignments).toMatchObject([
      { title: "Second", state: "unlisted" },
      { title: "Renamed", state: "open", version: 1 },
    ]);
  });

  test("solutions are decoded, named as files, and belong to one assignment", async () => {
    const { id, ta } = await setUp();
    const bytes = Buffer.from("\uFEFF// fails: Exclusión\r\n", "utf16le");
    const solution = await uploadSolution(ta, id, new URLSearchParams({ kind: "wrong", name: "a" }), bytes);
    expect(solution).toMatchObject({ name: "a.ts", source: "// fails: Exclusión\n", fails: ["Exclusión"] });
    await expect(addSolution(ta, id, { kind: "wrong", name: "A.TS", source: "x" })).rejects.toMatchObject(
      refusal("conflict"),
    );
    await expect(editSolution(ta, id, solution.id, { name: "../b.ts" })).rejects.toMatchObject(refusal("invalid"));
    const other = await setUp();
    await expect(removeSolution(other.ta, other.id, solution.id)).rejects.toMatchObject(refusal("not-found"));
    expect(await listSolutions(ta, id)).toEqual([solution]);
  });

  test("only one that holds no work can be deleted", async () => {
    const { courseId, id, ta } = await setUp();
    await storeWork(await enrol(courseId, "student"), id);
    await expect(deleteAssignment(ta, id)).rejects.toMatchObject(refusal("conflict", "1 submission"));
    const unused = await createAssignment(ta, courseId, { catalog: "barrier" });
    await startTrial(ta, unused.id, { revision: 0 });
    await deleteAssignment(ta, unused.id);
    expect((await listStaffAssignments(ta, courseId)).assignments).toMatchObject([{ id }]);
  });

  test("a demo gets what it lacks, but not what its staff removed", async () => {
    const { courseId, id, ta } = await setUp();
    const ids = await addCatalogToDemo(courseId);
    expect(Object.keys(ids).sort()).toEqual(listAssignments());
    const solutions = await listSolutions(ta, id);
    expect(solutions.map(({ name }) => name)).toContain("test-and-set.ts");
    for (const solution of solutions) await removeSolution(ta, id, solution.id);
    await deleteAssignment(ta, ids.barrier);
    expect(await addCatalogToDemo(courseId)).toEqual({ ...ids, barrier: undefined });
    expect(await listSolutions(ta, id)).toEqual([]);
  });
});

describe("drafts", () => {
  test("of two saves or two publishes at once, one wins, and earlier versions stay as they were", async () => {
    const { id, ta, audit } = await setUp();
    await expect(publishDraft(ta, id, { revision: 0 })).rejects.toMatchObject(
      refusal("conflict", "nothing to publish"),
    );
    const saves = [20, 30].map((points) => saveDraft(ta, id, { revision: 0, suite: suiteOf({ points }) }));
    expect(await outcomesOf(saves)).toEqual(["conflict", "done"]);
    await expect(publishDraft(ta, id, { revision: 0 })).rejects.toMatchObject(refusal("conflict", "Test ta has saved"));
    expect(await outcomesOf([1, 2].map(() => publishDraft(ta, id, { revision: 1 })))).toEqual(["conflict", "done"]);
    const { maxScore } = await readDraft(ta, id);
    expect(await listVersions(ta, id)).toMatchObject([
      { version: 2, maxScore, publishedBy: "Test ta" },
      { version: 1, maxScore: 10 },
    ]);

    const restored = await restoreVersion(ta, id, "1", { revision: 1 });
    expect(restored).toMatchObject({ revision: 2, changed: true, suite: (await readVersion(ta, id, "1")).suite });
    expect(await audit()).toEqual(["suite.draft", "suite.publish", "suite.draft"]);
  });

  test("a wrong value is named by its field, and is not saved", async () => {
    const { id, ta } = await setUp();
    const edit = {
      suite: suiteOf({ points: "2,5" }, { name: "B", budget: 0 }),
      problemYaml: "formatVersion: 1\nscenarios: 3",
    };
    expect((await checkDraft(ta, id, edit)).flaws).toEqual([
      { field: "problemYaml", message: expect.stringContaining("line 2") },
      { field: "suite.tests.0.points", message: "Use a number, such as 2.5 or 20000." },
      { field: "suite.tests.1.budget", message: "Use 1 or more." },
    ]);
    await expect(saveDraft(ta, id, { revision: 0, ...edit })).rejects.toMatchObject(
      refusal("invalid", "suite.tests.1.budget"),
    );
    await expect(saveDraft(ta, id, { revision: 0, suite: suiteOf({ name: "a\0" }) })).rejects.toMatchObject(
      refusal("invalid", "NUL"),
    );
    expect((await readDraft(ta, id)).revision).toBe(0);
  });

  test("a suite that cannot be planned is kept, and can be neither tried nor published", async () => {
    const { id, ta } = await setUp();
    const suite = suiteOf({ scenarios: [{ calls: "lock()" }, { calls: "acquire()" }] });
    const { flaws } = await saveDraft(ta, id, { revision: 0, suite });
    expect(flaws).toEqual([
      { field: "suite.tests.0.scenarios.1", message: expect.stringContaining("no method named acquire") },
    ]);
    for (const use of [startTrial, publishDraft]) {
      await expect(use(ta, id, { revision: 1 })).rejects.toMatchObject(refusal("invalid", "acquire"));
    }
    expect(await listVersions(ta, id)).toHaveLength(1);
  });

  test("a specification that throws is a flaw, and no assignment of the catalog has one", () => {
    const { problem, suite } = tinySpinLock();
    const specification = 'export default class { lock(): void {} unlock(): void { throw new Error("Oops"); } }';
    expect(inspect({ problem: { ...problem, specification }, suite })).toEqual([
      { field: "suite.tests.0", message: expect.stringContaining("in unlock(), it throws") },
    ]);
    expect(listAssignments().flatMap((name) => inspect(loadAssignment(name)))).toEqual([]);
  });

  test("YAML that goes out comes in unchanged in any usual encoding, and a mistake is named by its line", async () => {
    const { id, ta } = await setUp();
    const draft = await saveDraft(ta, id, { revision: 0, suite: suiteOf({ name: "no: Größe – #1", args: "2" }) });
    const yaml = await (await exportSuite(ta, id, null, "yaml")).text();
    const files = [
      Buffer.from(`\uFEFF${yaml}`),
      Buffer.from(yaml.replaceAll("\n", "\r\n"), "utf16le"),
      Buffer.from(yaml.replace("–", "\x96"), "latin1"),
    ];
    for (const bytes of files) expect(await importSuite(ta, id, "1", bytes)).toEqual(draft);
    const wrong = Buffer.from(yaml.replace("points: 10", "points: ten"));
    await expect(importSuite(ta, id, "1", wrong)).rejects.toMatchObject(
      refusal("invalid", "suite.yaml, line 4: points"),
    );
  });
});
