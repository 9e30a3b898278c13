import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { filesOf, loadAssignment, loadExamples, sourceOf } from "../../grader/formats.ts";
import { addLanguage, listAddable } from "../../server/assignments/add-language.ts";
import { editContent, readContent } from "../../server/assignments/content.ts";
import { createAssignment } from "../../server/assignments/create-assignment.ts";
import { JAVA_SPECIFICATION, TEMPLATE } from "../../server/assignments/template.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { forecastRegrade } from "../../server/regrades/forecast.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { importSuite, readDraft, saveDraft } from "../../server/suites/drafts.ts";
import { exportSuite } from "../../server/suites/export-suite.ts";
import { publishDraft } from "../../server/suites/publish.ts";
import { addSolution, editSolution, listSolutions, uploadSolution } from "../../server/suites/solutions.ts";
import { startMutantTrial } from "../../server/trials/mutant-trial.ts";
import { readTrial } from "../../server/trials/read-trial.ts";
import { reviewDraft } from "../../server/trials/review-draft.ts";
import { startTrial } from "../../server/trials/start-trial.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { scratchFolder } from "../support/scratch.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

const RACES = { ...EXCLUSION, name: "Secret test", property: "race-freedom", visibility: "hidden" };
const GIVEN = { name: "Gate.java", text: "interface Gate {}\nfiles: is no YAML here\n" };
const IN_BOTH = {
  formatVersion: 1,
  languages: ["typescript", "java"],
  allow: null,
  files: [GIVEN],
  tests: [EXCLUSION, RACES],
};
const TWO_FILES = [
  { name: "Cell.java", text: "// fails: Exclusion\nclass Cell {}" },
  { name: "Lock.java", text: "class Lock { /* secret */ }" },
];

const refusal = (kind, text) => ({ kind, message: expect.stringContaining(text) });

async function setUp(assignment = tinySpinLock()) {
  const { courseId, assignmentId: id } = await createCourse(assignment);
  return { courseId, id, ta: await enrol(courseId, "ta"), student: await enrol(courseId, "student") };
}

test("staff add the catalog's Java to an old copy, and students get it only once it is published", async () => {
  const original = loadAssignment("reentrant-lock");
  const { languages, withhold, files, ...suite } = original.suite;
  const { id, ta, student } = await setUp({ ...original, java: undefined, suite });
  await editContent(ta, id, { javaStatement: "My own." });
  expect(await listAddable(ta, id)).toEqual([{ language: "java", from: "catalog" }]);

  await expect(addLanguage(ta, id, { revision: 3, language: "java" })).rejects.toMatchObject({ kind: "conflict" });
  const draft = await addLanguage(ta, id, { revision: 0, language: "java" });
  expect(draft.suite).toEqual({ ...suite, languages, withhold, files });
  expect(withhold).toContain("ReentrantLock");
  expect(await listAddable(ta, id)).toEqual([]);
  expect(new Set((await listSolutions(ta, id)).map(({ language }) => language))).toEqual(new Set(["java"]));
  expect(await openAssignment(student, id)).toMatchObject({ languages: ["typescript"], java: null });

  await publishDraft(ta, id, { revision: draft.revision });
  expect(await openAssignment(student, id)).toMatchObject({
    languages: ["typescript", "java"],
    statement: original.statement,
    java: { statement: "My own.", starter: filesOf(original.java.starter) },
  });
});

test("Java is not added to a suite with no test of races, and nothing changes", async () => {
  const { id, ta } = await setUp();
  await expect(addLanguage(ta, id, { revision: 0, language: "java" })).rejects.toMatchObject(
    refusal("invalid", "needs a test of race-freedom"),
  );
  expect(await readContent(ta, id)).toMatchObject({ javaStarter: "" });
  expect(await readDraft(ta, id)).toMatchObject({ revision: 0 });
});

test("a student gets the published given files, and no test or solution", async () => {
  const { id, ta, student } = await setUp({ ...tinySpinLock(), suite: IN_BOTH });
  await addSolution(ta, id, { kind: "reference", name: "two", files: TWO_FILES });
  await saveDraft(ta, id, { revision: 0, suite: { ...IN_BOTH, files: [{ name: "Secret.java", text: "" }] } });
  const opened = await openAssignment(student, id);
  expect(opened.givenFiles).toEqual([GIVEN]);
  expect(opened.java.statement).toBe(opened.statement);
  expect(JSON.stringify(opened)).not.toMatch(/secret/i);
});

test.each([
  ["java", "TypeScript, the language of 2 submissions", 2],
  ["typescript", "Java, the language of 1 submission", 1],
])("keeping only %s warns of the work that a regrade would reject", async (kept, warning, notTaken) => {
  const assignment = { ...tinySpinLock(), suite: IN_BOTH };
  const { id, ta } = await setUp(assignment);
  const suite = { ...IN_BOTH, languages: [kept], files: undefined };
  await saveDraft(ta, id, { revision: 0, suite });
  const warnings = async () => (await reviewDraft(ta, id, "1")).warnings.join();
  expect(await warnings()).not.toContain("no longer takes");

  const twoInTypeScript = ["a.ts", "b.ts"].map((name) => ({ name, text: '// "Lock.java"' }));
  for (const source of [sourceOf(TWO_FILES), sourceOf(twoInTypeScript), "// one"])
    await database().submission.create({ data: { assignmentId: id, userId: ta.id, source, receivedAt: new Date() } });
  expect(await warnings()).toContain(`no longer takes ${warning}.`);
  expect(await forecastRegrade(ta, id, {})).toMatchObject({ submissions: 3, notTaken: 0 });
  await publishSuite(database(), id, { ...assignment, suite }, ta.id);
  expect(await forecastRegrade(ta, id, {})).toMatchObject({ submissions: 3, notTaken });
});

test("a given file cannot take the place of every one-file submission", async () => {
  const { id, ta } = await setUp();
  const suite = { ...IN_BOTH, files: [{ name: "Solution.ts", text: "" }] };
  await expect(importSuite(ta, id, "0", strToU8(JSON.stringify(suite)))).rejects.toMatchObject(
    refusal("invalid", "the student's own file"),
  );
});

test("a starter is in its own language, and an edit of it does not overwrite another's", async () => {
  const { id, ta } = await setUp();
  const { fingerprint } = await readContent(ta, id);
  expect(await editContent(ta, id, { javaStarter: TWO_FILES, fingerprint })).toMatchObject({ javaStarter: TWO_FILES });
  await expect(editContent(ta, id, { javaStarter: "", fingerprint })).rejects.toMatchObject({ kind: "conflict" });
  await expect(editContent(ta, id, { javaStarter: "", expected: { javaStarter: "" } })).rejects.toMatchObject(
    refusal("conflict", "the Java starter since"),
  );
  await expect(editContent(ta, id, { javaStarter: "class A {}" })).rejects.toMatchObject(
    refusal("invalid", "a list of Java files"),
  );
  await expect(editContent(ta, id, { starter: TWO_FILES })).rejects.toMatchObject({ field: "starter" });
  await expect(editContent(ta, id, { javaStarter: [{ name: "../A.java", text: "" }] })).rejects.toMatchObject({
    field: "javaStarter",
  });
});

test("solutions of several files are uploaded, edited and exported", async () => {
  const { id, ta } = await setUp({ ...tinySpinLock(), suite: IN_BOTH });
  const zip = zipSync(
    Object.fromEntries([...TWO_FILES, GIVEN].map(({ name, text }) => [`src/${name}`, strToU8(text)])),
  );
  const upload = (name, bytes) => uploadSolution(ta, id, new URLSearchParams({ kind: "wrong", name }), bytes);
  const two = await upload("two.zip", zip);
  expect(two).toMatchObject({ name: "two.java", source: null, files: TWO_FILES, fails: ["Exclusion"] });
  expect(await upload("One.JAVA", Buffer.from("\uFEFFclass É {}\r\n", "utf16le"))).toMatchObject({
    name: "One.java",
    files: [{ name: "One.java", text: "class É {}\n" }],
  });
  expect(await editSolution(ta, id, two.id, { name: "pair" })).toMatchObject({ name: "pair.java", files: TWO_FILES });
  await expect(upload("broken.zip", strToU8("no zip"))).rejects.toMatchObject({ kind: "invalid" });

  const folder = scratchFolder();
  for (const [path, bytes] of Object.entries(
    unzipSync(new Uint8Array(await (await exportSuite(ta, id, "1", "zip")).arrayBuffer())),
  )) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  expect(loadAssignment(join(folder, "spin-lock")).suite).toEqual(IN_BOTH);
  expect(
    loadExamples(join(folder, "spin-lock")).wrong.map(({ file, source }) => [file, filesOf(source).length]),
  ).toEqual([
    ["java/wrong/One.java", 1],
    ["java/wrong/pair", 2],
  ]);
});

test("suite.yaml carries the languages and the given files to another assignment", async () => {
  const [from, to] = [await setUp({ ...tinySpinLock(), suite: IN_BOTH }), await setUp()];
  const yaml = await (await exportSuite(from.ta, from.id, null, "yaml")).text();
  expect((await importSuite(to.ta, to.id, "0", strToU8(yaml))).suite).toEqual(IN_BOTH);
  await expect(importSuite(to.ta, to.id, "1", strToU8(`visibleOnly: true\n${yaml}`))).rejects.toMatchObject(
    refusal("invalid", "a student's copy"),
  );
});

test("a trial has the draft's languages, and says what each lacks and what waits for a JDK", async () => {
  const { id, ta } = await setUp();
  await addSolution(ta, id, { kind: "wrong", name: "two", files: TWO_FILES });
  const labels = async () => (await readTrial(ta, id)).rows.map(({ label }) => label);
  await startTrial(ta, id, { revision: 0 });
  expect(await labels()).toEqual(["starter.ts"]);
  expect(await readTrial(ta, id)).toMatchObject({ outdated: false });

  await saveDraft(ta, id, { revision: 0, suite: IN_BOTH });
  await startTrial(ta, id, { revision: 1 });
  expect(await labels()).toEqual(["two.java", "starter.ts"]);
  const [{ runId }] = (await readTrial(ta, id)).rows;
  await database().job.update({ where: { id: runId }, data: { needsJdk: true } });
  expect((await readTrial(ta, id)).warnings).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^No worker has a JDK, so the trial cannot grade 1 row\. .*apt install/),
      expect.stringMatching(/^There is no reference solution in Java/),
      expect.stringMatching(/^There is no starter in Java/),
    ]),
  );
  await editContent(ta, id, { javaStarter: TWO_FILES });
  expect((await readTrial(ta, id)).warnings[0]).toContain("a change to the starter");

  await addSolution(ta, id, { kind: "reference", name: "two", files: TWO_FILES });
  await expect(startMutantTrial(ta, id, { revision: 1 })).rejects.toMatchObject(refusal("conflict", "in TypeScript"));
});

describe("a specification in Java", () => {
  skipWithoutJdk();
  const input = { title: "Latch", ...TEMPLATE, specification: JAVA_SPECIFICATION, specificationLanguage: "java" };

  test("starts an assignment in Java alone, which can gain TypeScript", async () => {
    const { courseId, ta } = await setUp();
    const { id } = await createAssignment(ta, courseId, input);
    expect(await readContent(ta, id)).toMatchObject({
      starter: "",
      javaStarter: [
        { name: "Latch.java", text: expect.stringContaining("public void await() throws InterruptedException {") },
      ],
    });
    expect(await readDraft(ta, id)).toMatchObject({
      specification: JAVA_SPECIFICATION,
      specificationLanguage: "java",
      flaws: [],
      suite: { languages: ["java"] },
    });
    await addLanguage(ta, id, { revision: 1, language: "typescript" });
    expect((await readContent(ta, id)).starter).toContain("constructor(count: number) {}");

    const broken = await saveDraft(ta, id, {
      revision: 2,
      specification: JAVA_SPECIFICATION.replace("count--;", "count--"),
    });
    expect(broken.flaws).toEqual([
      { field: "specification", message: expect.stringContaining("Specification.java, line 12") },
    ]);
  });
});
