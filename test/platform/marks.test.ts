import { randomUUID } from "node:crypto";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { deleteAssignment } from "../../server/assignments/delete-assignment.ts";
import { exportGrades } from "../../server/exports/export-grades.ts";
import { notesOnScores } from "../../server/exports/notes.ts";
import type { GradeMoves } from "../../server/grades/grade-moves.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { setOverride } from "../../server/grades/overrides.ts";
import { reviewGradeMoves } from "../../server/grades/review-moves.ts";
import { readStudentHistory } from "../../server/grades/student-history.ts";
import { loadPile } from "../../server/marking/pile.ts";
import { readOwnAnswers, saveAnswer } from "../../server/marks/answers.ts";
import { addComment, editComment, listComments, placeComment, removeComment } from "../../server/marks/comments.ts";
import { readFeedback } from "../../server/marks/feedback.ts";
import { readRubric, saveRubric } from "../../server/marks/rubric.ts";
import { answerSecondLook, askForSecondLook, listSecondLooks } from "../../server/marks/second-looks.ts";
import { setMark } from "../../server/marks/set-mark.ts";
import { readSheet } from "../../server/marks/sheet.ts";
import { listCourses } from "../../server/pages/list-courses.ts";
import { openWorkspace } from "../../server/pages/open-workspace.ts";
import { forecastRegrade } from "../../server/regrades/forecast.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { readAssignmentReport } from "../../server/statistics/assignment-report.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { submit } from "../../server/submissions/submit.ts";
import { moveStudent } from "../../server/teams/assign-teams.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

const tiny = tinySpinLock();
const assignment = { ...tiny, suite: { ...tiny.suite, tests: [{ ...EXCLUSION, points: 100 }] } };
const levels = [
  { id: "sound", label: "Sound", points: 10 },
  { id: "gap", label: "Has a gap", points: 6 },
  { id: "none", label: "Secret level", points: 0 },
];
const proof = { id: "proof", title: "Argument", points: 10, guidance: "Secret guidance", levels };
const style = { id: "style", title: "Style", points: 5.5 };
const questions = [{ id: "why", prompt: "Argue that it cannot deadlock." }];
const DAY = 86_400_000;
const daysAgo = (days: number) => new Date(Date.now() - days * DAY);

let courseId: string, assignmentId: string;
let ada: Actor, bo: Actor, ta: Actor, otherTa: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId } = await createCourse(assignment));
  [ada, bo] = [await enrol(courseId, "student", "Ada"), await enrol(courseId, "student", "Bo")];
  [ta, otherTa] = [await enrol(courseId, "ta", "Secret marker"), await enrol(courseId, "ta", "Tao")];
  await changeRubric({});
});

async function changeRubric(changes: object, query = "") {
  const { revision } = await readRubric(ta, assignmentId);
  const body = { revision, criteria: [proof, style], questions, ...changes };
  return reviewGradeMoves(new URLSearchParams(query), (review) => saveRubric(ta, assignmentId, body, review));
}

const setRules = (data: object) => database().assignment.update({ where: { id: assignmentId }, data });
const work = async (score: number, at?: Date, student = ada) =>
  (await storeWork(student, assignmentId, reportOf(score), at?.toISOString())).id;
const grade = async (index = 0) => (await readGradebook(ta, courseId)).students[index].grades[0];
const marksOn = async (id: string) => (await readSheet(ta, id)).criteria.map(({ mark }) => mark);
const actions = async () =>
  (await database().auditEntry.findMany({ where: { courseId }, orderBy: { id: "asc" } })).map(({ action }) => action);

async function give(submissionId: string, criterionId: string, value: object) {
  const seen = (await readSheet(ta, submissionId)).criteria.find(({ id }) => id === criterionId)?.mark;
  return setMark(ta, submissionId, criterionId, { ...value, replaces: seen?.id ?? null });
}

describe("the grade", () => {
  test("is the tests and the marks, alike in the gradebook, history, report, export and the student's view", async () => {
    const id = await work(70.07);
    expect(await grade()).toMatchObject({ score: 70.07, marks: { points: 0, unmarked: 15.5 } });
    await give(id, "proof", { levelId: "gap" });
    await give(id, "style", { points: 4.35 });
    await setRules({ gradesReleased: true });
    const book = await readGradebook(ta, courseId);
    expect(book).toMatchObject({ maxTotal: 115.5, assignments: [{ maxScore: 115.5 }] });
    expect(book.students[0]).toMatchObject({ total: 80.42, maxTotal: 115.5, percent: 69.62 });
    expect(book.students[0].grades[0].marks).toEqual({ points: 10.35, penalty: 0, unmarked: 0, isForOther: false });
    expect(book.students[1].grades[0]).toEqual({
      score: null,
      ungraded: 0,
      daysLate: 0,
      overridden: false,
      outdated: false,
    });
    const both = { score: 80.42, maxScore: 115.5 };
    expect((await readStudentHistory(ta, courseId, ada.id)).assignments).toMatchObject([both]);
    expect(await readAssignmentReport(ta, assignmentId)).toMatchObject({ maxScore: 115.5, summary: { mean: 80.42 } });
    expect((await readFeedback(ada, assignmentId)).progress.grade).toMatchObject({ ...both, isOfficial: true });
    const forecast = await forecastRegrade(ta, assignmentId, { afresh: true });
    expect(forecast).toMatchObject({ maxScore: 115.5, students: [{ grade: 80.42 }] });
    const file = await exportGrades(ta, courseId, { format: "csv" });
    expect(Buffer.from(file.bytes).toString()).toContain("80.42");
    await setOverride(ta, assignmentId, ada.id, { score: 50, reason: "Oral exam" });
    expect((await readFeedback(ada, assignmentId)).progress.grade).toMatchObject({ score: 50, maxScore: 115.5 });
  });

  test("keeps its marks through a regrade and a later submission, and both sides are told", async () => {
    const first = await work(50, daysAgo(1));
    await give(first, "proof", { levelId: "sound" });
    await startRegrade(ta, assignmentId, { afresh: true });
    const regraded = await database().result.findFirstOrThrow({ where: { submissionId: first, score: null } });
    await finishResult(regraded.id, reportOf(40));
    expect(await grade()).toMatchObject({ score: 50, marks: { isForOther: false } });

    const second = await work(90, new Date(Date.now() + 1000));
    await setRules({ gradesReleased: true });
    expect(await grade()).toMatchObject({ score: 100, marks: { points: 10, isForOther: true } });
    expect(await marksOn(second)).toMatchObject([{ submissionId: first, points: 10 }, null]);
    const told = (await readFeedback(ada, assignmentId)).released!.criteria[0].mark;
    expect(told).toMatchObject({ submissionNumber: 1, isForEarlier: true });

    await give(second, "proof", { levelId: "gap" });
    expect(await grade()).toMatchObject({ score: 96, marks: { points: 6, isForOther: false } });
    await give(second, "proof", { points: null });
    expect(await grade()).toMatchObject({ score: 90, marks: { unmarked: 15.5 } });
  });

  test("takes a late penalty off the marks by the first submission, so a later one costs none", async () => {
    await setRules({ dueAt: daysAgo(2.5), lateUntil: daysAgo(-5), latePenalty: 1000, lateMayImprove: true });
    await give(await work(10, daysAgo(3)), "proof", { points: 10 });
    await work(100, daysAgo(1));
    expect(await grade()).toMatchObject({ score: 90, daysLate: 2, marks: { penalty: 0 } });
    await give(await work(100, daysAgo(1), bo), "proof", { points: 10 });
    expect(await grade(1)).toMatchObject({ score: 88, marks: { penalty: 2 } });
    await database().course.update({ where: { id: courseId }, data: { graceDays: 1 } });
    expect(await grade(1)).toMatchObject({ score: 99, marks: { penalty: 1 } });
    await setRules({ lateUntil: null });
    expect((await grade(1)).score).toBeNull();
  });

  test("is not called unfinished by an export once it is overridden", async () => {
    await work(70);
    const notes = async () => notesOnScores("csv", { title: "Lock", maxScore: 115.5 }, [await grade()]);
    expect(await notes()).toEqual([expect.stringContaining("not fully marked")]);
    await setOverride(ta, assignmentId, ada.id, { score: 50, reason: "Oral exam" });
    expect(await notes()).toEqual([]);
  });

  test("has no trace of a rubric that is gone", async () => {
    await work(70);
    await changeRubric({ criteria: [], questions: [] });
    expect(await grade()).not.toHaveProperty("marks");
    const own = (await openWorkspace(ada, assignmentId)).assignment.grade;
    expect(own).toEqual({ score: 70, maxScore: 100, basis: "all-tests", isOfficial: false });
  });
});

test("marking changes nothing that a student sees until release and their own close, and notes never show", async () => {
  await setRules({ dueAt: daysAgo(1) });
  const id = await work(100, daysAgo(2));
  await database().extension.create({ data: { assignmentId, userId: ada.id, days: 5 } });
  const seen = async () =>
    JSON.stringify([
      await openWorkspace(ada, assignmentId),
      await listCourses(ada),
      await readFeedback(ada, assignmentId),
    ]);
  const before = await seen();
  await give(id, "proof", { levelId: "gap" });
  await addComment(ta, assignmentId, { text: "This races.", places: [{ submissionId: id, line: 2, endLine: 3 }] });
  await addComment(ta, assignmentId, { text: "Secret note", isPrivate: true, places: [{ submissionId: id }] });
  expect(await seen()).toBe(before);
  await setRules({ gradesReleased: true });
  expect(await seen()).toBe(before);
  await expect(askForSecondLook(ada, id, { reason: "Why?" })).rejects.toThrow(/once your marks are released/);

  await database().extension.deleteMany({ where: { assignmentId } });
  expect(await seen()).not.toContain("Secret");
  const { progress, released } = await readFeedback(ada, assignmentId);
  expect(progress.grade).toMatchObject({ score: 106, maxScore: 115.5, rubric: { released: { unmarked: 5.5 } } });
  expect(released).toMatchObject({
    criteria: [{ mark: { points: 6, level: "Has a gap", isForEarlier: false } }, { mark: null }],
    submissions: [{ number: 1, comments: [{ text: "This races.", line: 2, endLine: 3 }] }],
  });
  expect((await readFeedback(bo, assignmentId)).released).toMatchObject({ submissions: [], askOn: null });
});

describe("a mark", () => {
  test("is not overwritten by a colleague who has not seen it, and can be sent twice", async () => {
    const id = await work(50);
    const tries = [ta, otherTa].map((who, points) => setMark(who, id, "proof", { points }));
    const outcomes = await Promise.allSettled([...tries, setMark(otherTa, id, "style", { points: 1 })]);
    const refused = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? outcome.reason : []));
    expect(refused).toMatchObject([{ kind: "conflict", field: "expected" }]);
    await setMark(otherTa, id, "style", { points: 1 });
    await expect(setMark(ta, await work(60), "style", { points: 2 })).rejects.toThrow(/Tao has given 1 for “Style”/);
    expect(await actions()).toEqual(["rubric.save", "mark.set", "mark.set"]);
  });

  test.for([
    ["proof", { points: 10.01 }, /at most 10/],
    ["proof", { points: 1.005 }, /two decimals/],
    ["proof", { points: -1 }, /negative/],
    ["proof", { levelId: "other" }, /no such level/],
    ["proof", {}, /Give points/],
    ["other", { points: 1 }, /no such criterion/],
  ] as const)("for %s of %j is refused", async ([criterionId, value, cause]) => {
    await expect(setMark(ta, await work(1), criterionId, value)).rejects.toThrow(cause);
  });
});

describe("a change to the rubric", () => {
  const halved = { ...proof, points: 5, levels: [{ ...levels[1], points: 2 }] };
  let ids: string[];
  const given = async () => (await Promise.all(ids.map(marksOn))).map(([mark]) => [mark?.points, mark?.levelId]);

  beforeEach(async () => {
    ids = [await work(50), await work(50, undefined, bo)];
    await give(ids[0], "proof", { levelId: "gap" });
    await give(ids[1], "proof", { points: 3 });
  });

  test("touches no mark until it is told how, and previews the grades that it then makes", async () => {
    await changeRubric({ criteria: [style, { ...proof, title: "Proof" }] });
    await expect(changeRubric({ criteria: [style] })).rejects.toThrow(/deletes 2 marks for “Proof”/);
    await expect(changeRubric({ criteria: [halved, style] })).rejects.toMatchObject({ field: "existing" });
    const change = { criteria: [halved, style], existing: "rescale" };
    const { students, fingerprint } = (await changeRubric(change, "dryRun=true")) as GradeMoves;
    expect(students.map(({ assignments: [{ before, after }] }) => [before.score, after.score, after.maxScore])).toEqual(
      [
        [56, 52, 110.5],
        [53, 51.5, 110.5],
      ],
    );
    expect((await grade()).score).toBe(56);
    await changeRubric(change, `expect=${fingerprint}`);
    expect(await given()).toEqual([
      [2, "gap"],
      [1.5, null],
    ]);
    expect(await grade(1)).toMatchObject({ score: 51.5, marks: { unmarked: 5.5 } });
  });

  test("can keep the points, and records those that it deletes", async () => {
    await changeRubric({ criteria: [halved, style], existing: "keep" });
    expect(await given()).toEqual([
      [5, null],
      [3, null],
    ]);
    await changeRubric({ criteria: [style], existing: "keep" });
    expect(await grade()).toMatchObject({ score: 50, marks: { unmarked: 5.5 } });
    const { details } = await database().auditEntry.findFirstOrThrow({ where: { courseId }, orderBy: { id: "desc" } });
    const deleted = { submissionId: ids[0], criterionId: "proof", before: 5, after: null };
    expect(details).toMatchObject({ marks: expect.arrayContaining([deleted]) });
  });

  test("is refused from an old page, or when it is wrong", async () => {
    await expect(changeRubric({ revision: 0, questions: [] })).rejects.toThrow(/Someone has changed the rubric/);
    await expect(changeRubric({ criteria: [style, style] })).rejects.toThrow(/same id/);
    await expect(changeRubric({ criteria: [{ ...proof, points: 9 }] })).rejects.toThrow(/criteria.0.levels.0.points/);
    await saveAnswer(ada, assignmentId, "why", { text: "Locks are ordered." });
    await expect(changeRubric({ questions: [] })).rejects.toThrow(/hides the answers to 1 question/);
  });
});

describe("an answer", () => {
  const own = async (who: Actor) => (await readOwnAnswers(who, assignmentId)).answers[0];
  const write = async (who: Actor, text: string, at?: Date) =>
    saveAnswer(who, assignmentId, "why", { text, replaces: (await own(who)).version }, at);
  const onSheet = async (id: string) => (await readSheet(ta, id)).answers[0];

  test("outlasts submissions, is mended without an attempt, and is not replaced from an old tab", async () => {
    await setRules({ attemptLimit: 1 });
    const { version } = await write(ada, "Locks are ordred.");
    await expect(deleteAssignment(ta, assignmentId)).rejects.toThrow(/has written answers/);
    const id = await submit(ada, assignmentId, "source");
    expect(await onSheet(id)).toMatchObject({ text: "Locks are ordred.", changedSinceMarked: false });
    await give(id, "proof", { points: 1 });
    await write(ada, "Locks are ordered.", new Date(Date.now() + 5));
    await saveAnswer(ada, assignmentId, "why", { text: "Locks are ordered.", replaces: version });
    const stale = saveAnswer(ada, assignmentId, "why", { text: "", replaces: version });
    await expect(stale).rejects.toMatchObject({ field: "expected" });
    expect(await onSheet(id)).toMatchObject({ text: "Locks are ordered.", changedSinceMarked: true });
    expect((await own(bo)).text).toBe("");
  });

  test("that is late shows what stood when it was due, and none is taken after the close", async () => {
    await setRules({ dueAt: daysAgo(1.5), lateUntil: daysAgo(-1) });
    await write(ada, "First", daysAgo(3));
    await write(ada, "On time", daysAgo(2));
    await write(ada, "Late");
    expect(await onSheet(await work(1))).toMatchObject({ text: "Late", daysLate: 2, textWhenDue: "On time" });
    await expect(write(ada, "Too late", daysAgo(-2))).rejects.toThrow(/closed on/);
  });

  test("is a team's, as its marks are, but for what was written before joining or after leaving", async () => {
    await setRules({ teamMode: "staff" });
    await write(ada, "Ada's");
    for (const { id } of [ada, bo]) await moveStudent(ta, assignmentId, id, { team: "Red" });
    expect((await own(bo)).text).toBe("");
    await write(bo, "Ours");
    expect(await own(ada)).toMatchObject({ text: "Ours", replacedText: "Ada's" });
    const id = await submit(ada, assignmentId, "source");
    await finishResult((await database().result.findFirstOrThrow({ where: { submissionId: id } })).id, reportOf(80));
    await give(id, "proof", { points: 7 });
    await moveStudent(ta, assignmentId, bo.id, { team: null });
    expect((await own(bo)).text).toBe("Ours");
    await write(bo, "Bo's");
    expect((await own(ada)).text).toBe("Ours");
    expect(await onSheet(id)).toMatchObject({ text: "Ours", otherTexts: ["Bo's"] });
    await give(await work(10, undefined, bo), "proof", { points: 2 });
    expect([(await grade(0)).score, (await grade(1)).score]).toEqual([87, 82]);
  });
});

describe("teammates for whom different submissions count", () => {
  async function send(who: Actor, score: number, at: Date) {
    const id = await submit(who, assignmentId, `source ${score}`, at);
    await finishResult((await database().result.findFirstOrThrow({ where: { submissionId: id } })).id, reportOf(score));
    return id;
  }
  const scores = async () => [(await grade(0)).score, (await grade(1)).score];
  const states = async () => (await loadPile(ta, assignmentId, { names: "shown" })).entries.map(({ state }) => state);
  let first: string;

  // It closed for Bo three days ago, and for Ada yesterday.
  beforeEach(async () => {
    await changeRubric({ criteria: [proof] });
    await setRules({ teamMode: "staff", dueAt: daysAgo(3), gradesReleased: true });
    await database().extension.create({ data: { assignmentId, userId: ada.id, days: 2, grantedAt: daysAgo(9) } });
    for (const { id } of [ada, bo]) await moveStudent(ta, assignmentId, id, { team: "Red" });
    first = await send(bo, 50, daysAgo(4));
  });

  test.for([false, true])("are marked apart, in either order (reversed: %s)", async (isReversed) => {
    const marks = [[await send(ada, 80, daysAgo(2)), 9] as const, [first, 3] as const];
    if (isReversed) marks.reverse();
    await give(marks[0][0], "proof", { points: marks[0][1] });
    expect(await marksOn(marks[1][0])).toEqual([null]);
    await give(marks[1][0], "proof", { points: marks[1][1] });
    expect([await scores(), await states()]).toEqual([
      [89, 53],
      ["marked", "marked"],
    ]);
    const told = await Promise.all([ada, bo].map((who) => readFeedback(who, assignmentId)));
    expect(told.map(({ released }) => released!.criteria[0].mark!.points)).toEqual([9, 3]);
    expect(told.map(({ progress }) => progress.grade.score)).toEqual([89, 53]);
  });

  test("keep a mark from before they parted, which is cleared for one alone", async () => {
    await give(first, "proof", { points: 3 });
    const second = await send(ada, 80, daysAgo(2));
    await give(first, "proof", { points: 4 });
    expect([await scores(), await states()]).toEqual([
      [84, 54],
      ["earlier", "marked"],
    ]);
    await give(second, "proof", { points: null });
    expect([await scores(), await states()]).toEqual([
      [80, 54],
      ["unmarked", "marked"],
    ]);
  });

  test("get one mark again once the same counts for both", async () => {
    const second = await send(ada, 80, daysAgo(2));
    await give(second, "proof", { points: 9 });
    await database().extension.create({ data: { assignmentId, userId: bo.id, days: 2, grantedAt: daysAgo(9) } });
    expect([await scores(), await marksOn(second)]).toMatchObject([[89, 80], [{ points: 9, isForAll: false }]]);
    await give(second, "proof", { points: 9 });
    expect([await scores(), await states()]).toEqual([[89, 89], ["marked"]]);
  });

  test("are each marked on the answer as it stood at their own close", async () => {
    const { version } = await saveAnswer(ada, assignmentId, "why", { text: "In time" }, daysAgo(4));
    await saveAnswer(ada, assignmentId, "why", { text: "Ada's extra days", replaces: version }, daysAgo(2));
    const sheets = [await readSheet(ta, await send(ada, 80, daysAgo(2))), await readSheet(ta, first)];
    expect(sheets.map(({ answers }) => answers[0].text)).toEqual(["Ada's extra days", "In time"]);
    expect((await readFeedback(bo, assignmentId)).released!.answers[0].text).toBe("In time");
  });

  test("have a request on work of their own shown with the team's", async () => {
    const request = await askForSecondLook(bo, await work(1, daysAgo(3.5), bo), { reason: "Why?" });
    expect((await readSheet(ta, first)).secondLooks).toEqual([request]);
  });
});

test("one comment serves several submissions, and is edited for all and removed from one", async () => {
  const ids = [await work(1), await work(1, undefined, bo), await work(2)];
  const body = {
    id: randomUUID(),
    text: "Racy",
    places: [{ submissionId: ids[0], line: 2 }, { submissionId: ids[1] }],
  };
  const [{ id }] = await Promise.all([addComment(ta, assignmentId, body), addComment(ta, assignmentId, body)]);
  await placeComment(otherTa, id, { places: [{ submissionId: ids[2] }, { submissionId: ids[0] }] });
  await editComment(otherTa, id, { text: "This races.", expected: { text: "Racy" } });
  await expect(editComment(ta, id, { text: "Mine", expected: { text: "Racy" } })).rejects.toThrow(
    /Someone has changed/,
  );
  await removeComment(ta, id, ids[1]);
  expect(await readSheet(ta, ids[0])).toMatchObject({
    comments: [{ text: "This races.", line: 2, endLine: 2, submissions: 2 }],
    commentedElsewhere: [ids[2]],
  });
  await removeComment(ta, id);
  expect(await listComments(ta, assignmentId)).toEqual({ comments: [] });
  expect((await actions()).slice(1).join(" ")).toBe(
    "comment.add comment.place comment.edit comment.remove comment.remove",
  );

  const add = (place: object) =>
    expect(addComment(ta, assignmentId, { text: "x", places: [{ submissionId: ids[0], ...place }] })).rejects;
  await add({ line: 999 }).toThrow(/The file has \d+ lines/);
  await add({ line: 3, endLine: 2 }).toThrow(/before the first line/);
  await add({ line: 1, file: "other.ts" }).toThrow(/Name one of/);
  const foreign = await storeWork(ada, (await createCourse(assignment)).assignmentId);
  await add({ submissionId: foreign.id }).toThrow(/no such submission/);
});

test("a student asks for a second look, one at a time, and reads its answer", async () => {
  const id = await work(1);
  await setRules({ gradesReleased: true });
  const ask = (reason: string) => askForSecondLook(ada, id, { criterionId: "proof", reason });
  await expect(ask(" ")).rejects.toThrow(/must not be empty/);
  await expect(askForSecondLook(bo, id, { reason: "Mine" })).rejects.toThrow(/no such submission/);
  const [request] = await Promise.all([ask("See line 3."), ask("See line 3.")]);
  await expect(ask("And line 4.")).rejects.toThrow(/still open/);
  expect((await listSecondLooks(ta, assignmentId)).secondLooks).toEqual([request]);
  await answerSecondLook(ta, request.id, { answer: "You are right." });
  await expect(answerSecondLook(otherTa, request.id, { answer: "No." })).rejects.toThrow(/Someone has changed/);
  expect((await readFeedback(ada, assignmentId)).released!.secondLooks).toMatchObject([{ answer: "You are right." }]);
  expect((await actions()).slice(1)).toEqual(["second-look.ask", "second-look.answer"]);
  for (const reason of ["Again", "Once more"]) await answerSecondLook(ta, (await ask(reason)).id, { answer: "No." });
  await expect(ask("A fourth")).rejects.toThrow(/has had 3 second looks/);
});
