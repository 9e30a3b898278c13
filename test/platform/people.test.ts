import { randomUUID } from "node:crypto";
import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, test } from "vitest";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import type { Actor } from "../../server/access/actor.ts";
import type { Role } from "../../server/access/roles.ts";
import { appointAdministrator, issueAccountLink, updateAccount } from "../../server/accounts/administrators.ts";
import { findAccounts } from "../../server/accounts/find-accounts.ts";
import { findUserByIdentity } from "../../server/accounts/identities.ts";
import { changePassword } from "../../server/accounts/own-account.ts";
import { inspectLink, redeemLink } from "../../server/accounts/redeem-link.ts";
import { endSession, findSessionUser } from "../../server/accounts/sessions.ts";
import { createToken, findUserByToken, listTokens, revokeToken } from "../../server/accounts/tokens.ts";
import { findUserByPassword } from "../../server/accounts/users.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { audited } from "../../server/audit/audited.ts";
import { readCourseAudit, readSiteAudit } from "../../server/audit/read-audit.ts";
import { appointInstructor, createCourse, removeInstructor } from "../../server/courses/administer-courses.ts";
import { addMember, updateMember } from "../../server/courses/change-members.ts";
import { updateCourse } from "../../server/courses/course-settings.ts";
import { issueInvitations, issueMemberLink } from "../../server/courses/invitations.ts";
import { listPeople } from "../../server/courses/list-people.ts";
import { readCourse } from "../../server/courses/read-course.ts";
import { ensureDemoAdministrator } from "../../server/demo/demo-course.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { startPostgres, useDatabase } from "../support/database.ts";

const password = "a long enough password";
const ISSUER = "https://id.example.edu";
const address = () => `${randomUUID()}@example.edu`;
const tokenOf = ({ url }: { url: string }) => ({ token: url.split("#")[1] });
const refused = (work: Promise<unknown>, kind: string, text = "") =>
  expect(work).rejects.toMatchObject({ kind, message: expect.stringContaining(text) });
const successes = async (work: Promise<unknown>[]) =>
  (await Promise.allSettled(work)).filter(({ status }) => status === "fulfilled").length;
const activate = ({ id }: Actor) => database().user.update({ where: { id }, data: { passwordHash: "set" } });

let admin: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
  const { email } = await appointAdministrator({ email: address() });
  admin = await database().user.findUniqueOrThrow({ where: { email } });
});

async function newCourse() {
  const { id, instructor } = await createCourse(admin, {
    title: "Course",
    instructor: { email: address(), name: "Instructor" },
  });
  return {
    id,
    instructor,
    add: (role: Role, email = address(), more = {}) => addMember(instructor, id, { email, name: role, role, ...more }),
    change: (who: Actor, changes: object) => updateMember(instructor, id, who.id, changes),
    link: (who: Actor) => issueMemberLink(instructor, id, who.id),
  };
}
type Course = Awaited<ReturnType<typeof newCourse>>;

describe("administrators", () => {
  test("see nothing inside a course, and cannot join one unseen", async () => {
    const { id, instructor } = await newCourse();
    for (const read of [readCourse(admin, id), listPeople(admin, id), readCourseAudit(admin, id, {})].map((work) =>
      refused(work, "not-found"),
    ))
      await read;
    await refused(createCourse(instructor, {}), "forbidden");
    await refused(findAccounts(instructor, ""), "forbidden");
    expect(await appointInstructor(admin, id, { email: admin.email, name: "Stand-in" })).toMatchObject({ link: null });
    const { entries } = await readCourseAudit(instructor, id, {});
    expect(entries[0]).toMatchObject({ action: "instructor.appoint", actor: { email: admin.email } });
  });

  test("the last one stays, also when two remove each other at once", async () => {
    await refused(updateAccount(admin, admin.id, { isAdmin: false }), "conflict", "only administrator");
    const { instructor: other } = await newCourse();
    await updateAccount(admin, other.id, { isAdmin: true });
    const off = { isAdmin: false };
    expect(await successes([updateAccount(admin, other.id, off), updateAccount(other, admin.id, off)])).toBe(1);
    admin = await database().user.findFirstOrThrow({ where: { isAdmin: true } });
  });

  test("remove only an instructor, never the last, and leave a link that another course needs", async () => {
    const [own, other] = [await newCourse(), await newCourse()];
    await refused(removeInstructor(admin, own.id, own.instructor.id), "conflict", "only instructor");
    await refused(removeInstructor(admin, own.id, (await own.add("ta")).id), "not-found", "an instructor");
    const { email, name, id } = other.instructor;
    const { link } = await appointInstructor(admin, own.id, { email, name });
    await removeInstructor(admin, own.id, id);
    await refused(readCourse(other.instructor, own.id), "not-found");
    expect(await inspectLink(tokenOf(link!))).toMatchObject({ email });
  });

  test("the demo's instructor becomes one only where there is none", async () => {
    const demo = await database().user.create({ data: { email: "instructor@example.edu", name: "Demo" } });
    await ensureDemoAdministrator();
    await refused(findAccounts(demo, ""), "forbidden");
    await database().user.updateMany({ data: { isAdmin: false } });
    await ensureDemoAdministrator();
    admin = demo;
    expect(await findAccounts(demo, "INSTRUCTOR@")).toMatchObject({ total: 1, accounts: [{ isAdmin: true }] });
  });
});

describe("courses and members", () => {
  test("settings are checked, and only real changes are recorded", async () => {
    const { id, instructor } = await newCourse();
    for (const timeZone of ["Mars/Olympus", "BST", "+01:00", ""])
      await refused(updateCourse(instructor, id, { timeZone }), "invalid", "timeZone");
    for (const bad of [
      { graceDays: -1 },
      { graceDays: 1.5 },
      { title: " " },
      { emailDomain: "a b" },
      { timezone: "UTC" },
    ]) {
      await refused(updateCourse(instructor, id, bad), "invalid", Object.keys(bad)[0]);
    }
    const changes = { title: "Course", timeZone: "Asia/Kolkata", emailDomain: " @Example.EDU" };
    expect(await updateCourse(instructor, id, changes)).toMatchObject({
      timeZone: "Asia/Kolkata",
      emailDomain: "example.edu",
    });
    await updateCourse(instructor, id, changes);
    expect(
      (await readCourseAudit(instructor, id, { q: "course.update" })).entries.map(({ details }) => details),
    ).toEqual([
      {
        before: { emailDomain: null, timeZone: "UTC" },
        after: { emailDomain: "example.edu", timeZone: "Asia/Kolkata" },
      },
    ]);
  });

  test("one course neither learns nor changes what another calls a person", async () => {
    const [a, b] = [await newCourse(), await newCourse()];
    const student = await a.add("student", address(), { name: "Name in A", studentId: "007" });
    expect(await b.add("student", student.email.toUpperCase(), { name: "Name in B" })).toMatchObject({
      id: student.id,
      name: "Name in B",
      studentId: null,
    });
    await b.change(student, { name: "Name in A" });
    await b.change(student, { name: "Renamed" });
    expect(await listPeople(a.instructor, a.id)).toContainEqual({ ...student, account: "new", mayIssueLink: true });
    await refused(b.change(a.instructor, { name: "Renamed" }), "not-found");
    await refused(a.add("ta", student.email), "conflict", "already in this course");
    await refused(a.add("student", address(), { studentId: "007" }), "conflict", "student ID 007");
    await a.add("student", address(), { login: "Bond" });
    await refused(a.change(student, { login: "bond" }), "conflict", "login bond");
    await refused(a.add("student", "bond@example"), "invalid", "Give an address");
  });

  test("dropping ends access and keeps the rest, and restoring undoes it", async () => {
    const course = await newCourse();
    const student = await course.add("student", address(), { section: "A" });
    await course.change(student, { dropped: true });
    await refused(readCourse(student, course.id), "not-found");
    await refused(course.add("student", student.email), "conflict", "Restore");
    expect(await course.change(student, { dropped: false })).toEqual(student);
    expect(await readCourse(student, course.id)).toMatchObject({ role: "student" });
  });

  test("a course keeps an instructor, also when all leave at once", async () => {
    const course = await newCourse();
    await refused(course.change(course.instructor, { role: "ta" }), "conflict", "only instructor");
    const all = [course.instructor, ...(await Promise.all([1, 2, 3, 4, 5].map(() => course.add("instructor"))))];
    const leaving = all.map((one, index) =>
      updateMember(one, course.id, one.id, index % 2 ? { dropped: true } : { role: "ta" }),
    );
    expect(await successes(leaving)).toBe(5);
  });
});

describe("links", () => {
  test("a new one voids the old, one expires, and only one of simultaneous uses succeeds", async () => {
    const course = await newCourse();
    const student = await course.add("student");
    const [old, expired] = [tokenOf(await course.link(student)), tokenOf(await course.link(student))];
    await refused(inspectLink(old), "not-found", "replaced");
    await database().accountLink.updateMany({ where: { userId: student.id }, data: { expiresAt: new Date() } });
    await refused(redeemLink({ ...expired, password }), "not-found", "expired");

    const links = await Promise.all([1, 2, 3].map(() => course.link(student).then(tokenOf)));
    expect(await successes(links.map(inspectLink))).toBe(1);
    const link = tokenOf(await course.link(student));
    await refused(redeemLink({ ...link, password: "short" }), "invalid", "at least 12");
    expect(await successes([1, 2, 3].map(() => redeemLink({ ...link, password })))).toBe(1);
    expect(await findUserByPassword(student.email, password)).toMatchObject({ id: student.id, sessionEpoch: 1 });
  });

  test("a reset closes every other way in; a change of password needs the current one and voids links", async () => {
    const course = await newCourse();
    const ta = await course.add("ta");
    const { token } = await createToken(ta, { name: "Script" });
    await findUserByIdentity(ISSUER, { sub: ta.id, email: ta.email, email_verified: true });
    const link = await course.link(ta);
    expect(link.kind).toBe("reset");
    await redeemLink({ ...tokenOf(link), password });
    const session = { id: "earlier", userId: ta.id, epoch: 0, expiresAt: Infinity };
    expect([await findUserByToken(token), await findSessionUser(session)]).toEqual([null, null]);
    expect(await findUserByIdentity(ISSUER, { sub: ta.id })).toBe("unverified-email");

    const held = tokenOf(await course.link(ta));
    await refused(changePassword(ta, { current: "wrong", password }), "invalid", "current password");
    await changePassword(ta, { current: password, password: `${password}!` });
    await refused(inspectLink(held), "not-found");
  });

  const GAINS: Record<string, (who: Actor, own: Course, other: Course) => Promise<unknown>> = {
    "an administrator": (who) => updateAccount(admin, who.id, { isAdmin: true }),
    "a TA elsewhere": (who, _, other) => other.add("ta", who.email),
    "an instructor elsewhere": (who, _, other) => other.add("instructor", who.email),
    "a student elsewhere who has signed in": (who, _, other) => other.add("student", who.email).then(activate),
    "dropped elsewhere": async (who, _, other) =>
      other.change(await activate(await other.add("student", who.email)), { dropped: true }),
    "graded elsewhere without signing in": async (who, _, other) => {
      await other.add("student", who.email);
      const assignmentId = await addAssignment(database(), other.id, loadAssignment("spin-lock"));
      await database().override.create({ data: { assignmentId, userId: who.id, score: 100, reason: "On paper" } });
    },
    "a fellow instructor": (who, own) => own.change(who, { role: "instructor" }).then(activate),
    "a demoted fellow instructor": async (who, own) =>
      own.change(await activate(await own.change(who, { role: "instructor" })), { role: "student" }),
  };

  test.for(Object.keys(GAINS))("an instructor can neither issue nor use a held link for %s", async (gain) => {
    const [own, other] = [await newCourse(), await newCourse()];
    const who = await own.add("student");
    const held = tokenOf(await own.link(who));
    await GAINS[gain](who, own, other);
    await refused(redeemLink({ ...held, password }), "forbidden", "Roles have changed");
    await refused(own.link(who), "forbidden", "Only an administrator");
    expect(String((await issueInvitations(own.instructor, own.id, {})).bytes)).not.toContain("/welcome#");
    expect(await inspectLink(tokenOf(await issueAccountLink(admin, who.id)))).toMatchObject({ email: who.email });
  });

  test("a link dies with its issuer's role, and nobody issues their own", async () => {
    const course = await newCourse();
    const [student, successor] = [await course.add("student"), await course.add("instructor")];
    expect(await course.link(successor)).toMatchObject({ kind: "invitation" });
    await refused(course.link(course.instructor), "forbidden", "your own");
    await refused(issueAccountLink(admin, admin.id), "forbidden", "your own");
    const held = tokenOf(await course.link(student));
    await updateMember(successor, course.id, course.instructor.id, { dropped: true });
    await refused(inspectLink(held), "forbidden");
  });

  test("a new student of two courses can be invited by either, and the other's log says so", async () => {
    const [own, other] = [await newCourse(), await newCourse()];
    await activate(own.instructor);
    const student = await own.add("student", address(), { name: "=1+1" });
    await other.add("student", student.email);
    await own.change(await own.add("student"), { dropped: true });
    const download = async (options: object) =>
      parse<Record<string, string>>((await issueInvitations(own.instructor, own.id, options)).bytes, {
        bom: true,
        columns: true,
      });
    const rows = await download({});
    expect(rows).toMatchObject([{ Name: "'=1+1", Email: student.email, Note: "" }]);
    expect(await download({ skipInvited: true })).toEqual([]);
    await redeemLink({ ...tokenOf({ url: rows[0].Link }), password });
    expect((await readCourseAudit(other.instructor, other.id, {})).entries[0].summary).toContain(own.instructor.email);
  });
});

test("tokens are stored hashed, and only their owner can revoke them", async () => {
  const { instructor: owner } = await newCourse();
  const { id, token } = await createToken(owner, { name: "CI" });
  expect(JSON.stringify(await database().apiToken.findMany())).not.toContain(token.slice(4));
  await refused(revokeToken(admin, id), "not-found");
  expect(await findUserByToken(token)).toEqual(owner);
  expect(await listTokens(owner)).toMatchObject([{ name: "CI", lastUsedAt: expect.any(String) }]);
  await revokeToken(owner, id);
  expect(await findUserByToken(token)).toBeNull();
});

test("an identity is linked once by verified email, and by its subject from then on", async () => {
  const course = await newCourse();
  const { id, email } = await course.add("student", `k${address()}`);
  const invitation = tokenOf(await course.link({ id, email, name: "" }));
  const signIn = (sub: string, email: string, verified: unknown = true) =>
    findUserByIdentity(ISSUER, { sub, email, email_verified: verified });
  expect(await signIn("one", email, "false")).toBe("unverified-email");
  expect(await signIn("one", email.replace("k", "\u212a"))).toBe("unknown-person");
  expect(await Promise.all([signIn("one", email.toUpperCase()), signIn("one", email)])).toMatchObject([{ id }, { id }]);
  expect(await signIn("one", admin.email)).toMatchObject({ id });
  expect(await signIn("two", email)).toBe("other-identity");
  await refused(inspectLink(invitation), "not-found");
  expect((await readSiteAudit(admin, { q: email })).entries).toMatchObject([{ action: "identity.link" }]);
});

test("an absent email_verified is trusted only in a named domain, and only if nothing denies it", async () => {
  const { id, email } = await (await newCourse()).add("student");
  const signIn = (domains: string[], claims = {}, idToken = {}) =>
    findUserByIdentity(ISSUER, { sub: id, email, ...claims }, { domains, idToken });
  const refusals = [
    await signIn([]),
    await signIn(["edu", "ample.edu", "sub.example.edu"]),
    await signIn(["example.edu"], { email_verified: "false" }),
    await signIn(["example.edu"], {}, { email_verified: false }),
    await signIn(["example.edu"], {}, { xms_edov: false }),
  ];
  expect(refusals).toEqual(Array(5).fill("unverified-email"));
  expect(await signIn(["example.edu"], {}, { xms_edov: true })).toMatchObject({ id });
});

test("a session that was ended is forgotten only once it has expired", async () => {
  const session = (id: string, expiresAt: number) => ({ id, userId: admin.id, epoch: 0, expiresAt });
  const [old, ended, live] = [session("old", 1), session("ended", 4e12), session("live", 4e12)];
  for (const one of [old, ended, ended]) await endSession(one);
  expect(await database().endedSession.findMany()).toMatchObject([{ id: "ended" }]);
  expect(await Promise.all([old, ended, live].map(findSessionUser))).toMatchObject([null, null, { id: admin.id }]);
});

test("the audit log pages newest first without gaps, and is searched for text as typed", async () => {
  const { id, instructor } = await newCourse();
  const summaries = Array.from({ length: 70 }, (_, index) => `Change ${index}${index === 7 ? "%" : ""}`);
  await audited(instructor, id, async (_, record) =>
    summaries.forEach((summary) => record({ action: "test", summary })),
  );
  const first = await readCourseAudit(instructor, id, { q: "change" });
  const second = await readCourseAudit(instructor, id, { q: "change", before: first.next });
  expect([...first.entries, ...second.entries].map(({ summary }) => summary)).toEqual(summaries.toReversed());
  expect(second.next).toBeNull();
  expect((await readCourseAudit(instructor, id, { q: "%" })).entries).toMatchObject([{ summary: "Change 7%" }]);
  expect((await readCourseAudit(instructor, id, { q: "\0\\" })).entries).toEqual([]);
  await refused(readCourseAudit(instructor, id, { before: "x" }), "invalid", "before");
});
