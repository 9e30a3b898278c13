import { parse } from "csv-parse/sync";
import { readSheet } from "read-excel-file/node";
import { beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { deleteAssignment } from "../../server/assignments/delete-assignment.ts";
import { findMembers } from "../../server/courses/members.ts";
import { setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { removeExtension, setExtension } from "../../server/deadlines/extensions.ts";
import { exportGrades } from "../../server/exports/export-grades.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { removeOverride, setOverride } from "../../server/grades/overrides.ts";
import { returnGrades } from "../../server/lms/return-grades.ts";
import { readReturnSummary, readSentGrades } from "../../server/lms/sent-grades.ts";
import { startGradeReturn } from "../../server/lms/start-grade-return.ts";
import { sendAgain, setReturnSettings } from "../../server/lms/steer-return.ts";
import { syncRoster } from "../../server/lms/sync-roster.ts";
import { followLinks, takeTurn } from "../../server/lms/turns.ts";
import { saveRubric } from "../../server/marks/rubric.ts";
import { setMark } from "../../server/marks/set-mark.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { submit } from "../../server/submissions/submit.ts";
import { moveStudent } from "../../server/teams/assign-teams.ts";
import { setTeamRules } from "../../server/teams/team-rules.ts";
import { reportWithHidden, spinLockWithHiddenTest } from "../support/assignments.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { linkCourse, startRegisteredLms } from "../support/linked-course.ts";
import { json } from "../support/lms/http.ts";
import type { Lms } from "../support/lms/lms.ts";
import { SCOPES, type Course, type LineItem, type Manner } from "../support/lms/model.ts";

const withHidden = spinLockWithHiddenTest();
const plain = {
  ...withHidden,
  name: "plain",
  suite: { ...withHidden.suite, tests: withHidden.suite.tests.slice(0, 1) },
};

let lms: Lms, remote: Course, item: LineItem, teacher: Actor;
let platformId: string, contextId: string, courseId: string, assignmentId: string;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

async function setUp(manner: Manner) {
  await database().ltiPlatform.deleteMany();
  ({ lms, platformId } = await startRegisteredLms(manner));
  ({ courseId, assignmentId } = await createCourse(plain));
  ({ remote, contextId } = await linkCourse(lms, platformId, courseId));
  teacher = await enrol(courseId, "instructor");
  item = addColumn("plain");
}

const addColumn = (resourceId: string, scoreMaximum = 100) =>
  lms.model.addLineItem(remote, { label: resourceId, scoreMaximum, resourceId });
const newEmail = () => `${crypto.randomUUID()}@example.edu`;
const addLearner = (name: string, email = newEmail()) => lms.model.enrol(remote, { role: "student", name, email });

async function addStudent(name: string, score?: number) {
  const student = await enrol(courseId, "student", name);
  const { id: subject } = addLearner(name, student.email);
  await database().ltiMember.create({ data: { contextId, subject, userId: student.id } });
  if (score !== undefined) await storeWork(student, assignmentId, reportOf(score), "2020-03-01T10:00:00Z");
  return { ...student, subject, inLms: (column = item) => column.grades.get(subject)?.score };
}

const preview = (options = {}) => syncRoster(teacher, courseId, { dryRun: "true", ...options });
const sync = async (options = {}) =>
  syncRoster(teacher, courseId, { ...options, expect: (await preview(options)).fingerprint });
const enrolled = async () =>
  (await findMembers(courseId, { role: "student", droppedAt: null })).map(({ name }) => name);
const ties = async (userId: string) => ({
  getsGrades: (await database().ltiMember.count({ where: { userId } })) > 0,
  signsIn: (await database().ltiIdentity.count({ where: { userId } })) > 0,
});

const release = (id = assignmentId, gradesReleased = true) => setDeadlines(teacher, id, { gradesReleased });
const override = ({ id }: Actor, score: number) => setOverride(teacher, assignmentId, id, { score, reason: "Appeal" });
const statuses = async (id = assignmentId) => (await readSentGrades(teacher, id)).grades;
const summary = () => readReturnSummary(teacher, courseId);
const endRest = () => database().$executeRaw`UPDATE "GradeReturn" SET "heldUntil" = now() - interval '1 second'`;

/** One turn, if the course has work. */
async function turn(timeoutMs?: number) {
  await followLinks();
  await endRest();
  const taken = await takeTurn();
  if (taken) await returnGrades(taken, { timeoutMs });
  return taken;
}

/** Takes turns until nothing is queued. A cell takes one score a second. */
const settle = () =>
  vi.waitUntil(
    async () => {
      await turn();
      const { isBehind, assignments } = await summary();
      return !isBehind && assignments.every(({ queued }) => queued === 0);
    },
    { timeout: 30_000, interval: 250 },
  );

async function skipWaits() {
  const past = new Date(0);
  await database().gradeReturn.updateMany({ data: { retryAt: past, sendAt: past } });
  await database().lmsGrade.updateMany({ where: { nextTryAt: { not: null } }, data: { nextTryAt: past } });
}

describe.for(["canvas", "moodle"] as const)("with %s", (manner) => {
  beforeEach(() => setUp(manner));

  test("a sync reads every page, though its token expires, and takes only active students", async () => {
    const people = Array.from({ length: 120 }, (_, n) => addLearner(`Student ${n}`));
    for (const role of ["instructor", "ta", "observer"] as const) lms.model.enrol(remote, { role, email: newEmail() });
    lms.model.enrol(remote, { role: "student", email: newEmail(), status: "Inactive" });
    lms.trouble("members", "expire-tokens", { after: 1, times: 1 });
    expect((await preview()).added).toHaveLength(120);
    expect(await enrolled()).toEqual([]);
    await sync();
    expect(await enrolled()).toHaveLength(120);
    expect(await database().ltiIdentity.count({ where: { platformId, proven: false } })).toBe(120);
    expect(lms.requests.filter((endpoint) => endpoint === "token")).toHaveLength(2);

    Object.assign(people[0], { name: "Renamed", email: newEmail(), studentId: "0042" });
    people[1].status = "Deleted";
    const changed = [{ after: { name: "Renamed", studentId: "0042" } }];
    expect(await sync()).toMatchObject({ added: [], changed, dropped: [{ name: "Student 1" }], unchanged: 118 });
    people[1].status = "Active";
    expect(await sync()).toMatchObject({ restored: [{ after: { name: "Student 1" } }], joins: [], matches: [] });
  });

  test("a grade goes on release, follows each change, and is withdrawn", async () => {
    const ada = await addStudent("Ada", 66.67);
    const ben = await addStudent("Ben");
    await settle();
    expect(lms.services.scores).toEqual([]);
    expect(await statuses()).toMatchObject([{ state: "held", reason: "Grades are not released", score: null }, {}]);
    await release();
    await settle();
    expect(item.grades.get(ada.subject)).toMatchObject({ score: 66.67, submittedAt: "2020-03-01T10:00:00.000Z" });
    expect(ben.inLms()).toBeUndefined();
    await storeWork(ada, assignmentId, reportOf(80));
    await settle();
    expect(ada.inLms()).toBe(80);
    lms.services.expireTokens();
    await release(assignmentId, false);
    await settle();
    expect(item.grades.get(ada.subject)).toMatchObject({ score: null, attempts: 0 });
    expect(lms.services.scores.map(({ scoreGiven }) => scoreGiven)).toEqual([66.67, 80, undefined]);
    expect([...new Set(lms.rejections)]).toEqual(["401 Invalid access token"]);
    expect(await turn()).toBeUndefined();
  });

  test("a refused grade says why, blocks no other, and can be sent again", async () => {
    const [ada, ben] = [await addStudent("Ada", 10), await addStudent("Ben", 20)];
    remote.people[0].role = "observer";
    await release();
    await settle();
    expect(ben.inLms()).toBe(20);
    const fault = `The LMS answered ${manner === "canvas" ? 422 : 400}: User not found in course or is not a student.`;
    expect(await statuses()).toMatchObject([
      { name: "Ada", state: "failed", fault },
      { state: "sent", sentScore: 20 },
    ]);
    expect(await turn()).toBeUndefined();
    remote.people[0].role = "student";
    await sendAgain(teacher, courseId, {});
    await settle();
    expect([ada.inLms(), lms.services.scores.length]).toEqual([10, 2]);
    item.grades.get(ben.subject)!.score = 1;
    await sendAgain(teacher, courseId, { assignmentId, userId: ben.id });
    await settle();
    expect([ben.inLms(), lms.services.scores.length]).toEqual([20, 3]);
  });
});

describe("a sync", () => {
  beforeEach(() => setUp("canvas"));

  test("changes nothing if any page cannot be read", async () => {
    for (const name of ["Ada", "Ben"]) await addStudent(name);
    lms.services.pageSize = 1;
    const { fingerprint } = await preview();
    const apply = () => syncRoster(teacher, courseId, { expect: fingerprint });
    const endless = json({ members: [] }, "application/json", { Link: `<${lms.model.membersUrl(remote)}>; rel=next` });
    for (const [trouble, cause] of [
      ["refuse", "503: Down for maintenance"],
      ["throttle", "limiting our requests"],
      ["reset", "could not be reached"],
      [{ status: 200, body: "<h1>Sign in</h1>" }, "did not answer with JSON"],
      [json({ members: [{ roles: ["Learner"] }] }), "members.0.user_id"],
      [json({ context: { id: "other" }, members: [] }), "another course"],
      [endless, "does not end"],
    ] as const) {
      lms.trouble("members", trouble, { after: 1 });
      await expect(apply()).rejects.toThrow(new RegExp(`could not be read in full.*${cause}`));
    }
    lms.recover();
    const elsewhere = await lms.linkPagesElsewhere();
    await expect(apply()).rejects.toThrow("next page on another site");
    expect(elsewhere).toEqual([]);
    lms.recover();
    remote.people.pop();
    await expect(apply()).rejects.toThrow("has changed since the preview");
    await expect(syncRoster(teacher, courseId, {})).rejects.toThrow("Preview");
    remote.people.pop();
    expect(await sync()).toMatchObject({ dropped: [], kept: [{}, {}] });
    expect(await enrolled()).toEqual(["Ada", "Ben"]);
  });

  test("joins no account for its email, unless the instructor confirms, and then opens none that is in use", async () => {
    const [unused, used] = [await enrol(courseId, "student", "Ada"), await enrol(courseId, "student", "Ben")];
    await database().user.update({ where: { id: used.id }, data: { passwordHash: "set" } });
    const admin = await database().user.create({ data: { email: newEmail(), name: "Admin", isAdmin: true } });
    const accounts = [unused, used, admin, teacher];
    for (const { name, email } of accounts) addLearner(name, email.toUpperCase());
    const allTies = () => Promise.all(accounts.map(({ id }) => ties(id)));
    const none = { getsGrades: false, signsIn: false };
    const { matches, problems } = await sync();
    expect(matches.filter(({ opens }) => opens)).toMatchObject([{ email: unused.email }]);
    expect(problems).toMatchObject([{ message: expect.stringContaining("is on the course's staff") }]);
    expect(await allTies()).toEqual([none, none, none, none]);
    await sync({ confirmMatches: "true" });
    const gradesOnly = { getsGrades: true, signsIn: false };
    expect(await allTies()).toEqual([{ getsGrades: true, signsIn: true }, gradesOnly, gradesOnly, none]);
  });

  test("gives nothing to a user who takes a classmate's email", async () => {
    const ada = await addStudent("Ada");
    addLearner("Mallory", ada.email);
    const plan = await sync({ confirmMatches: "true" });
    expect(plan).toMatchObject({ added: [], dropped: [], matches: [], joins: [], unchanged: 1 });
    expect(plan.problems[0].message).toMatch(/^Mallory is skipped/);
  });

  test("drops nobody who may be among students whose emails are withheld", async () => {
    await enrol(courseId, "student", "Ada");
    lms.model.enrol(remote, { role: "student", name: "Ada" });
    const added = [{ email: expect.stringMatching(/@lms\.invalid$/) }];
    expect(await sync()).toMatchObject({ added, dropped: [], kept: [{ name: "Ada" }] });
    expect(await preview()).toMatchObject({ added: [], dropped: [], kept: [{ name: "Ada" }] });
  });
});

describe("grades", () => {
  beforeEach(() => setUp("canvas"));

  test("wait for the student's own deadline, and go when it passes", async () => {
    const [ada, ben] = [await addStudent("Ada", 10), await addStudent("Ben", 20)];
    const dueAt = new Date(Date.now() - 3_600_000);
    await database().assignment.update({ where: { id: assignmentId }, data: { dueAt } });
    await setExtension(teacher, assignmentId, ben.id, { days: 1 });
    await release();
    await settle();
    expect([ada.inLms(), ben.inLms()]).toEqual([10, undefined]);
    await setExtension(teacher, assignmentId, ada.id, { days: 1 });
    await removeExtension(teacher, assignmentId, ben.id);
    await settle();
    expect([ada.inLms(), ben.inLms()]).toEqual([null, 20]);

    // Ada's last minute ends in two seconds.
    await database().assignment.update({
      where: { id: assignmentId },
      data: { dueAt: new Date(Date.now() - 86_458_000) },
    });
    await sendAgain(teacher, courseId, {});
    await vi.waitUntil(async () => (await turn(), ada.inLms() === 10), { timeout: 20_000, interval: 300 });
  });

  test("that include hidden tests wait for the instructor's word", async () => {
    const id = await addAssignment(database(), courseId, withHidden);
    const column = addColumn(withHidden.name, 137.25);
    const [ada, ben] = [await addStudent("Ada"), await addStudent("Ben")];
    await storeWork(ada, id, reportWithHidden(100, 0));
    await setOverride(teacher, id, ben.id, { score: 140, reason: "Extra credit" });
    await release(id);
    await settle();
    expect([ada.inLms(column), ben.inLms(column)]).toEqual([undefined, undefined]);
    expect((await summary()).assignments[1].holds).toMatchObject([{ hold: "hidden-tests", count: 2 }]);
    await setReturnSettings(teacher, courseId, { includesHidden: true });
    await settle();
    expect([ada.inLms(column), ben.inLms(column)]).toEqual([100, 140]);
    await removeOverride(teacher, id, ben.id, { reason: "A slip" });
    await settle();
    expect([ada.inLms(column), ben.inLms(column)]).toEqual([100, null]);
  });

  test.for([
    ["scores", "refuse", "503"],
    ["scores", "throttle", "limiting our requests"],
    ["scores", "hang", "did not answer"],
    ["token", "refuse", "no access token"],
    ["lineItems", "reset", "could not be reached"],
  ] as const)("outlast trouble at %s: %s", async ([endpoint, trouble, cause]) => {
    const ada = await addStudent("Ada", 10);
    await release();
    lms.trouble(endpoint, trouble);
    await turn(trouble === "hang" ? 2000 : undefined);
    expect((await summary()).outage?.fault).toContain(cause);
    const asked = lms.requests.length;
    await override(ada, 30);
    await turn();
    expect(lms.requests).toHaveLength(asked);
    lms.recover();
    await skipWaits();
    await settle();
    expect(lms.services.scores).toMatchObject([{ scoreGiven: 30 }]);
    expect((await summary()).outage).toBeNull();
  });

  test("back off for longer each time, and refusals are given up in the end", async () => {
    await addStudent("Ada", 10);
    await release();
    lms.trouble("lineItems", "refuse");
    for (const seconds of [5, 10, 20]) {
      const began = Date.now();
      await turn();
      const retryAt = Date.parse((await summary()).outage!.retryAt!) - seconds * 1000;
      expect([retryAt >= began - 1, retryAt <= Date.now() + 1]).toEqual([true, true]);
      await skipWaits();
    }
    lms.recover();
    item.published = false;
    await settle();
    expect(await statuses()).toMatchObject([
      { fault: expect.stringContaining("unpublished"), nextTryAt: expect.any(String) },
    ]);
    await database().lmsGrade.updateMany({ data: { tries: 12, stampedAt: null } });
    await skipWaits();
    await turn();
    expect(await statuses()).toMatchObject([{ state: "failed", nextTryAt: null }]);
  });

  test("are put right after a lost answer, even if the grade has gone back to what was last sent", async () => {
    const ada = await addStudent("Ada", 10);
    await release();
    await settle();
    lms.trouble("scores", "lose-answer", { times: 1 });
    await override(ada, 99);
    await vi.waitUntil(async () => (await turn(), ada.inLms() === 99), { timeout: 20_000, interval: 250 });
    await removeOverride(teacher, assignmentId, ada.id, { reason: "A slip" });
    await skipWaits();
    await settle();
    expect(ada.inLms()).toBe(10);
  });

  test("do not stay with an LMS user who turns out to be someone else", async () => {
    const [ada, ben, cy] = [await addStudent("Ada", 10), await addStudent("Ben", 20), await addStudent("Cy", 30)];
    const [dee, eve] = [await addStudent("Dee", 40), await enrol(courseId, "student", "Eve")];
    await release();
    await settle();
    const { id: realCy } = addLearner("Cy");
    await database().ltiMember.deleteMany({ where: { contextId } });
    const pairs = [
      [ada.id, ben.subject],
      [ben.id, ada.subject],
      [cy.id, realCy],
      [eve.id, dee.subject],
    ];
    await database().ltiMember.createMany({ data: pairs.map(([userId, subject]) => ({ contextId, userId, subject })) });
    await settle();
    const cells = [ada.inLms(), ben.inLms(), cy.inLms(), item.grades.get(realCy)?.score, dee.inLms()];
    expect(cells).toEqual([20, 10, null, 30, null]);
  });

  test("are not sent if they are taken back between the comparison and the sending", async () => {
    await addStudent("Ada", 10);
    await release();
    lms.trouble("scores", "refuse", { times: 1 });
    await turn();
    await database().gradeReturn.updateMany({ data: { fault: null } });
    await database().lmsGrade.updateMany({ data: { stampedAt: null } });
    await skipWaits();
    await endRest();
    const taken = (await takeTurn())!;
    expect(taken.mustCompare).toBe(false);
    await release(assignmentId, false);
    await returnGrades(taken);
    expect(lms.services.scores.filter(({ scoreGiven }) => scoreGiven !== undefined)).toEqual([]);
  });

  test("go once each from several senders, one of which stalls past its lease", async () => {
    for (let n = 0; n < 12; n++) await addStudent(`Student ${n}`, n);
    await release();
    await followLinks();
    await endRest();
    const stalled = (await takeTurn())!;
    expect(await takeTurn()).toBeUndefined();
    await endRest();
    const stops = [startGradeReturn(), startGradeReturn(), startGradeReturn()];
    try {
      await vi.waitUntil(() => lms.services.scores.length > 0, { timeout: 20_000, interval: 5 });
      await returnGrades(stalled);
      await vi.waitUntil(async () => (await summary()).assignments[0].sent === 12, { timeout: 20_000, interval: 200 });
    } finally {
      await Promise.all(stops.map((stop) => stop()));
    }
    expect(lms.services.scores.map(({ scoreGiven }) => scoreGiven).sort((a, b) => a - b)).toEqual([
      ...Array(12).keys(),
    ]);
    expect(lms.rejections).toEqual([]);
  });

  test("follow the LMS's columns, on any page of their list", async () => {
    const ada = await addStudent("Ada", 10);
    const other = await addAssignment(database(), courseId, { ...plain, name: "other" });
    addColumn("other");
    lms.services.pageSize = 1;
    await release();
    await settle();
    remote.lineItems.shift();
    const remade = addColumn("plain", 5);
    await deleteAssignment(teacher, other);
    await settle();
    expect([remade.scoreMaximum, ada.inLms(remade)]).toEqual([100, 10]);
    remade.scoreMaximum = 5;
    await override(ada, 50);
    await settle();
    expect(ada.inLms(remade)).toBe(2.5);
    expect((await summary()).assignments).toMatchObject([{ columns: 1, scaledTo: 5, sent: 1 }]);
  });

  test("use a launch's column where the LMS allows only scores, and stop for the dropped and a disabled platform", async () => {
    await database().ltiContext.update({ where: { id: contextId }, data: { gradeScopes: [SCOPES.scores] } });
    const [ada, ben] = [await addStudent("Ada", 10), await addStudent("Ben", 20)];
    await storeWork(await enrol(courseId, "student", "Cy"), assignmentId, reportOf(30));
    await release();
    await settle();
    await database().ltiResourceLink.create({
      data: { contextId, assignmentId, externalId: "1", lineItemUrl: item.url },
    });
    await settle();
    expect(lms.requests).toEqual(["token", "scores", "scores"]);
    await database().enrollment.updateMany({ where: { userId: ada.id }, data: { droppedAt: new Date() } });
    await database().ltiPlatform.updateMany({ data: { enabled: false } });
    await override(ben, 25);
    await turn();
    expect([ada.inLms(), ben.inLms()]).toEqual([10, 20]);
    expect((await summary()).assignments[0]).toMatchObject({
      queued: 1,
      holds: [{ hold: "not-joined" }, { hold: "not-enrolled" }],
    });
  });

  test("of a team, late, marked and overridden, agree in the gradebook, each export and the LMS", async () => {
    const id = await addAssignment(database(), courseId, withHidden);
    await deleteAssignment(teacher, assignmentId);
    const column = addColumn(withHidden.name, 137.25);
    const team = [await addStudent("Ada"), await addStudent("Ben"), await addStudent("Cy")];
    const [ada, ben, cy] = team;
    await setDeadlines(teacher, id, {
      dueAt: "2020-03-01T12:00",
      lateUntil: "2020-03-05T12:00",
      latePenaltyPercent: 7.5,
    });
    await setTeamRules(teacher, id, { teamMode: "staff" });
    for (const member of team) await moveStudent(teacher, id, member.id, { team: "Red" });
    await setExtension(teacher, id, ben.id, { days: 2 });
    const submissionId = await submit(ada, id, CORRECT_LOCK, new Date("2020-03-03T11:00:00Z"));
    const result = await database().result.findFirstOrThrow({ where: { submissionId } });
    await finishResult(result.id, reportWithHidden(66.67, 37.25));
    await saveRubric(teacher, id, {
      revision: 0,
      criteria: [{ id: "proof", title: "Proof", points: 12.5 }],
      questions: [],
    });
    await setMark(teacher, submissionId, "proof", { points: 8.33 });
    await setOverride(teacher, id, cy.id, { score: 101.01, reason: "Appeal" });
    await setReturnSettings(teacher, courseId, { includesHidden: true });
    await release(id);
    await settle();

    // 103.92 from the tests and 8.33 from the marks, of which Ada loses 15%.
    const expected = [95.43, 112.25, 101.01];
    const { students } = await readGradebook(teacher, courseId);
    expect(students.map(({ grades }) => grades[0].score)).toEqual(expected);
    expect([column.scoreMaximum, ...team.map(({ inLms }) => inLms(column))]).toEqual([149.75, ...expected]);
    const download = async (format: string) => (await exportGrades(teacher, courseId, { format })).bytes;
    const exported = JSON.parse(String(await download("json")));
    expect(exported.students.map(({ grades }: (typeof students)[0]) => grades[0].score)).toEqual(expected);
    for (const format of ["csv", "xlsx", "canvas", "moodle", "blackboard", "brightspace"]) {
      const bytes = await download(format);
      const rows: unknown[][] = format === "xlsx" ? await readSheet(bytes) : parse(bytes, { bom: true });
      const at = rows[0].findIndex((heading) =>
        [withHidden.name, withHidden.title].some((name) => String(heading).includes(name)),
      );
      expect(
        rows.slice(-3).map((row) => Number(row[at])),
        format,
      ).toEqual(expected);
    }
  });
});
