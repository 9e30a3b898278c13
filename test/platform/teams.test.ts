import { beforeAll, beforeEach, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { submissionsOf } from "../../server/access/credits.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { deleteAssignment } from "../../server/assignments/delete-assignment.ts";
import { setExtension } from "../../server/deadlines/extensions.ts";
import { loadAssignmentStandings } from "../../server/grades/assignment-standings.ts";
import type { GradeMoves } from "../../server/grades/grade-moves.ts";
import { loadStandings } from "../../server/grades/load-standings.ts";
import { setOverride } from "../../server/grades/overrides.ts";
import { reviewGradeMoves } from "../../server/grades/review-moves.ts";
import { readStudentHistory } from "../../server/grades/student-history.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { Refusal } from "../../server/refusal.ts";
import { forecastRegrade } from "../../server/regrades/forecast.ts";
import { readRegrade } from "../../server/regrades/read-regrade.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { readAssignmentReport } from "../../server/statistics/assignment-report.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { readSubmissionRecord } from "../../server/submissions/submission-record.ts";
import { submit } from "../../server/submissions/submit.ts";
import { copyTeams, importTeams, moveStudent } from "../../server/teams/assign-teams.ts";
import { acceptInvitation, invite, leaveTeam, removeInvitation } from "../../server/teams/form-teams.ts";
import { listTeams } from "../../server/teams/list-teams.ts";
import { shareEarlierWork } from "../../server/teams/share-work.ts";
import { setTeamRules } from "../../server/teams/team-rules.ts";
import { startTrial } from "../../server/trials/start-trial.ts";
import { fullMarks, spinLockWithEachVisibility } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { failForGood } from "../support/graded-work.ts";

const assignment = spinLockWithEachVisibility();
const FULL = 157.25;
let courseId: string;
let id: string;
let ta: Actor, ann: Actor, bob: Actor, cy: Actor, dee: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId: id } = await createCourse(assignment));
  ta = await enrol(courseId, "ta");
  [ann, bob, cy, dee] = await Promise.all(["Ann", "Bob", "Cy", "Dee"].map((name) => enrol(courseId, "student", name)));
  await setTeamRules(ta, id, { teamMode: "students" });
});

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);
const change = (data: object, which = id) => database().assignment.update({ where: { id: which }, data });
const send = (student: Actor, which = id) => submit(student, which, `source ${crypto.randomUUID()}`);
const resultOf = async (submissionId: string) =>
  (await database().result.findFirstOrThrow({ where: { submissionId } })).id;
const teamOf = async (student: Actor) => (await openAssignment(student, id)).team!;
const setDropped = (student: Actor, droppedAt: Date | null) =>
  database().enrollment.updateMany({ where: { userId: student.id }, data: { droppedAt } });

async function sendGraded(student: Actor, which = id) {
  const submissionId = await send(student, which);
  await finishResult(await resultOf(submissionId), fullMarks(assignment));
  return submissionId;
}

async function grades(...students: Actor[]) {
  const { of } = await loadStandings(courseId);
  return students.map((student) => of(student.id)[0].score).map((score) => score && score / 100);
}

async function invitation(sender: Actor, { email }: Actor) {
  await invite(sender, id, { email });
  return (await database().teamInvitation.findFirstOrThrow({ where: { senderId: sender.id, email } })).id;
}

async function pair(sender: Actor, joiner: Actor) {
  await acceptInvitation(joiner, id, await invitation(sender, joiner), {});
}

async function assign(team: string | null, students: Actor[], which = id) {
  for (const student of students) await moveStudent(ta, which, student.id, { team });
}

test("each member gets the team's work and grade, with their own override", async () => {
  const solo = await send(ann);
  await pair(ann, bob);
  const shared = await sendGraded(ann);
  await setOverride(ta, id, ann.id, { score: 3, reason: "Absent" });
  expect(await grades(ann, bob, cy)).toEqual([3, FULL, null]);
  expect((await openAssignment(bob, id)).submissions).toMatchObject([{ id: shared, sentBy: "Ann", number: 1 }]);
  expect(await readSubmission(bob, shared)).toMatchObject({ status: "graded", audience: "student" });
  await expect(readSubmission(bob, solo)).rejects.toThrow("no such submission");
  await expect(readSubmission(cy, shared)).rejects.toThrow("no such submission");
  expect(await readSubmissionRecord(ta, shared)).toMatchObject({ number: 2, sharedWith: [{ name: "Bob" }] });
  expect((await readStudentHistory(ta, courseId, bob.id)).assignments[0].submissions).toMatchObject([
    { sentBy: "Ann", results: [{ score: FULL }] },
  ]);
  const report = await readAssignmentReport(ta, id);
  expect([report.counted, report.tests[0].students]).toEqual([2, 2]);
  await expect(setTeamRules(ta, id, { teamMode: "none" })).rejects.toThrow("cannot be turned off");
});

test("simultaneous submits by all members stay within the limit", async () => {
  await change({ attemptLimit: 3 });
  await assign("Red", [ann, bob, cy]);
  const outcomes = await Promise.allSettled([ann, bob, cy, ann, bob, cy, ann, bob, cy].map((one) => send(one)));
  expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(3);
  for (const student of [ann, bob, cy]) expect(await submissionsOf(id, student.id)).toHaveLength(3);

  await setExtension(ta, id, ann.id, { extraAttempts: 1 });
  expect((await teamOf(ann)).teammates.map(({ share }) => share)).toEqual(["no-attempts", "no-attempts"]);
  await send(ann);
  expect(await submissionsOf(id, bob.id)).toHaveLength(3);
});

test("an invitation needs both sides, and tells nothing of the roster", async () => {
  await invite(ann, id, { email: "Nobody@example.edu" });
  const [toBob, toCy] = [await invitation(ann, bob), await invitation(ann, cy)];
  expect((await teamOf(ann)).sent).toEqual(
    ["nobody@example.edu", bob.email, cy.email].map((email) => ({ id: expect.any(String), email })),
  );
  expect((await teamOf(bob)).received).toEqual([{ id: toBob, senderEmail: ann.email, members: ["Ann"] }]);
  await expect(acceptInvitation(ann, id, toBob, {})).rejects.toThrow("no such invitation");
  await expect(removeInvitation(dee, id, toBob)).rejects.toThrow("no such invitation");
  await expect(acceptInvitation(bob, id, toBob, { expected: { members: "Dee" } })).rejects.toThrow("has changed");
  await Promise.allSettled([acceptInvitation(bob, id, toBob, {}), acceptInvitation(cy, id, toCy, {})]);
  expect(await teamOf(ann)).toMatchObject({ teammates: [{ share: "full" }], sent: [] });
  await expect(invite(ann, id, { email: dee.email })).rejects.toThrow("full");
  await setTeamRules(ta, id, { teamMode: "staff" });
  await expect(leaveTeam(ann, id)).rejects.toThrow("staff make");
});

test("who has submitted together can rejoin, but not carry the work to another team", async () => {
  await pair(ann, bob);
  await sendGraded(ann);
  await leaveTeam(bob, id);
  expect(await grades(ann, bob)).toEqual([FULL, FULL]);
  await expect(pair(cy, bob)).rejects.toThrow("You have submitted work with someone");
  await expect(pair(bob, cy)).rejects.toThrow("That team has submitted work");
  await expect(pair(ann, dee)).rejects.toThrow("That team has submitted work");
  await pair(ann, bob);

  await setDropped(bob, new Date());
  await pair(ann, dee);
  await send(ann);
  await setDropped(bob, null);
  expect(await submissionsOf(id, bob.id)).toHaveLength(1);
});

test("a written answer ties its writers as a submission does", async () => {
  await pair(ann, bob);
  const answer = { assignmentId: id, questionId: "why", text: "Because", savedAt: new Date() };
  await database().answer.create({ data: { ...answer, userId: ann.id, owners: [ann.id, bob.id] } });
  await leaveTeam(bob, id);
  await expect(pair(cy, bob)).rejects.toThrow("You have submitted work with someone");
});

test.for(["stays", "is moved away"])("an extension is personal, and holds back a teammate who %s", async (what) => {
  await pair(ann, bob);
  const early = await send(bob);
  await finishResult(await resultOf(early), { ...fullMarks(assignment), score: 1 });
  await change({ dueAt: inDays(-0.5), gradesReleased: true });
  await database().extension.create({ data: { assignmentId: id, userId: ann.id, days: 2 } });
  await expect(send(bob)).rejects.toThrow("closed");
  await expect(leaveTeam(bob, id)).rejects.toThrow("closed");
  expect((await teamOf(ann)).teammates).toEqual([{ name: "Bob", share: "closed" }]);
  await sendGraded(ann);
  if (what !== "stays") await assign(null, [bob]);

  const seen = async () => [
    ((await readSubmission(bob, early)) as { maxScore: number }).maxScore,
    (await openAssignment(bob, id)).maxScore,
    (await loadStandings(courseId)).of(bob.id)[0].terms.sight(Date.now()),
  ];
  expect(await seen()).toEqual([100, 100, "visible"]);
  await change({ dueAt: inDays(-3) });
  expect(await seen()).toEqual([120, 120, "after-release"]);
});

test("work sent on a teammate's extension counts only once the student has one too", async () => {
  await assign("Red", [ann, bob]);
  await change({ dueAt: inDays(-0.5) });
  await setExtension(ta, id, ann.id, { days: 1 });
  await sendGraded(ann);
  expect(await grades(ann, bob)).toEqual([FULL, null]);
  await setExtension(ta, id, bob.id, { days: 1 });
  expect(await grades(ann, bob)).toEqual([FULL, FULL]);
});

test("each spends their own grace days, and a teammate's late work breaks no promise", async () => {
  await database().course.update({ where: { id: courseId }, data: { graceDays: 1 } });
  const earlier = await addAssignment(database(), courseId, { ...assignment, name: "earlier" });
  const late = { lateUntil: inDays(3), latePenalty: 5000, teamMode: "staff" };
  await change({ ...late, dueAt: inDays(-0.6) }, earlier);
  await change({ ...late, dueAt: inDays(-0.5) });
  await assign("Red", [ann, bob]);
  await assign("Red", [bob, cy], earlier);
  expect((await openAssignment(bob, id)).lateness).toMatchObject({ graceDays: 0, heldDays: 1, penaltyPercent: 50 });
  await sendGraded(ann);
  await sendGraded(cy, earlier);
  expect(await grades(ann, bob)).toEqual([FULL, 78.63]);
  expect((await loadAssignmentStandings({ id, courseId })).of(bob.id).score).toBe(7863);
  expect((await openAssignment(bob, id)).counted).toMatchObject({ graceDays: 0 });
});

test("staff share earlier work after a preview, within the limit, and never another team's", async () => {
  await change({ attemptLimit: 2 });
  await assign("Blue", [cy, dee]);
  const blue = await sendGraded(cy);
  const [first, second] = [await sendGraded(ann), await sendGraded(ann)];
  await assign("Red", [ann, bob, cy]);
  const red = (await listTeams(ta, id, { q: "bob" })).teams.rows[0];
  expect(red).toMatchObject({ name: "Red", unshared: 2 });
  const share = (query: string) =>
    reviewGradeMoves(new URLSearchParams(query), (review) => shareEarlierWork(ta, id, red.id, review), undefined, id);
  const { students, fingerprint } = (await share("dryRun=true")) as GradeMoves;
  expect(students).toMatchObject([{ name: "Bob", direction: "higher" }]);
  expect(await grades(bob)).toEqual([null]);
  await share(`expect=${fingerprint}`);
  expect(await submissionsOf(id, bob.id)).toEqual([first, second]);
  expect(await submissionsOf(id, cy.id)).toEqual([blue, second]);
});

test("a regrade and a trial take a team's submission once, and reach each member", async () => {
  await pair(ann, bob);
  await failForGood(await resultOf(await send(ann)));
  await failForGood(await resultOf(await send(cy)));
  expect((await forecastRegrade(ta, id, { userId: bob.id })).students).toMatchObject([
    { name: "Ann" },
    { name: "Bob" },
  ]);
  const regrade = await startRegrade(ta, id, { userId: bob.id });
  const { id: resultId } = await database().result.findFirstOrThrow({ where: { regradeId: regrade.id } });
  await finishResult(resultId, fullMarks(assignment));
  expect(await readRegrade(ta, regrade.id)).toMatchObject({
    students: ["Ann", "Bob"].map((name) => ({ name, after: FULL })),
    submissions: [{ name: "Ann" }],
  });
  await startTrial(ta, id, { revision: 0, students: true });
  const entries = await database().trialEntry.findMany({ where: { assignmentId: id, kind: "student" } });
  expect(entries.map(({ label }) => label).sort()).toEqual(["Ann, Bob", "Cy"]);
});

test("teams come from a file after a preview, and from another assignment", async () => {
  const rows = [`${ann.email};Red`, `${bob.email.toUpperCase()}; red `, `${cy.email};n/a`, "who@example.edu;Red"];
  const file = Buffer.from(["Project teams", "E-mail;Group name", ...rows, `${dee.email};#REF!`].join("\r\n"));
  const plan = await importTeams(ta, id, file, { dryRun: "true" });
  expect(plan).toMatchObject({ moves: [{ to: "Red" }, { to: "Red" }], teams: 1, withoutTeam: 2, applied: false });
  expect(plan.problems.map(({ row }) => row)).toEqual([5, 6, 7]);
  await assign("Blue", [ann]);
  await expect(importTeams(ta, id, file, { expect: plan.fingerprint })).rejects.toThrow("since the preview");
  await importTeams(ta, id, file, {});
  expect((await listTeams(ta, id)).teams.rows).toMatchObject([
    { name: "Red", members: [{ name: "Ann" }, { name: "Bob" }] },
  ]);
  for (const [text, message] of [
    [`email\n${ann.email}`, "no column Team"],
    [`team,email,email 2\nRed,${ann.email},${bob.email}`, "one row for each student"],
  ]) {
    await expect(importTeams(ta, id, Buffer.from(text), {})).rejects.toThrow(message);
  }

  const next = await addAssignment(database(), courseId, { ...assignment, name: "next" });
  await setTeamRules(ta, next, { teamMode: "staff" });
  await assign("Old", [cy], next);
  expect((await copyTeams(ta, next, { from: id }, {})).moves.map(({ to }) => to)).toEqual(["Red", "Red", null]);
  const foreign = (await createCourse(assignment)).assignmentId;
  await expect(copyTeams(ta, next, { from: foreign }, {})).rejects.toThrow("no such assignment");
  await deleteAssignment(ta, next);
});

test.for([1, 2, 3, 4])("random joins, leaves and submits lose no work and gain no attempts (seed %i)", async (seed) => {
  const [LIMIT, SIZE] = [4, 3];
  let state = seed * 7919;
  const below = (bound: number) => (state = (state * 48_271) % 2_147_483_647) % bound;
  const students = [ann, bob, cy, dee, await enrol(courseId, "student"), await enrol(courseId, "student")];
  const anyone = () => students[below(students.length)];
  const staffMove = seed % 2 === 0;
  await change({ attemptLimit: LIMIT, teamSize: SIZE });

  const failed = new Set<string>();
  const sent = new Map<string, string>();
  async function submitBy(student: Actor, fails: boolean) {
    const submissionId = await send(student);
    sent.set(submissionId, student.id);
    if (!fails) return;
    await failForGood(await resultOf(submissionId));
    failed.add(submissionId);
  }
  function step(): Promise<unknown> {
    const [one, other, kind] = [anyone(), anyone(), below(10)];
    if (kind < 3) return submitBy(one, below(3) === 0);
    if (kind < 8) return invite(one, id, { email: other.email }).then(() => acceptAny(other));
    return kind === 8 && staffMove ? assign(`Team ${below(3)}`, [one]) : leaveTeam(one, id);
  }
  async function acceptAny(student: Actor) {
    const found = await database().teamInvitation.findFirst({
      where: { email: student.email },
      orderBy: { id: "desc" },
    });
    if (found) await acceptInvitation(student, id, found.id, {});
  }

  let held = students.map((): string[] => []);
  for (let round = 0; round < 16; round++) {
    for (const outcome of await Promise.allSettled([step(), step(), step()])) {
      if (outcome.status === "rejected") expect(outcome.reason).toBeInstanceOf(Refusal);
    }
    const { of } = await loadStandings(courseId);
    const now = students.map((student) => of(student.id)[0].attempts.map((attempt) => attempt.id));
    const before = new Set(held.flat());
    for (const [index, own] of now.entries()) {
      // Old work is neither lost nor gained.
      expect(own.filter((one) => before.has(one)).sort()).toEqual(held[index].toSorted());
      expect(own.filter((one) => !failed.has(one)).length).toBeLessThanOrEqual(LIMIT);
      const sharers = now.filter((theirs) => theirs.some((one) => own.includes(one)));
      if (!staffMove) expect(sharers.length).toBeLessThanOrEqual(SIZE);
    }
    for (const [one, senderId] of sent) expect(now[students.findIndex((s) => s.id === senderId)]).toContain(one);
    held = now;
  }
  expect(held.flat().length).toBeGreaterThan(sent.size);
});
