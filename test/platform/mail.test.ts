// The outbox against a real SMTP server. All but the last test run the sender themselves, so that they know when it is done.
import { randomUUID } from "node:crypto";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { RESET_REQUESTS } from "../../server/accounts/password-tries.ts";
import { hashPassword } from "../../server/accounts/passwords.ts";
import { inspectLink, redeemLink } from "../../server/accounts/redeem-link.ts";
import { issueMemberLink } from "../../server/courses/invitations.ts";
import { mailAccountInvitation, mailInvitations } from "../../server/courses/mail-invitations.ts";
import { setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { readOutbox, retryMail } from "../../server/mail/read-outbox.ts";
import { requestReset } from "../../server/mail/request-reset.ts";
import { sendDueMail } from "../../server/mail/sender.ts";
import { readSettings } from "../../server/settings.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { chromiumPath, hydrated, launchChromium, visit } from "../support/browser.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { linkIn, startMailServer, type Received } from "../support/mail-server.ts";
import { freePort, startSite } from "../support/site.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const PASSWORD = "a password for tests";
const SITE = "https://interleave.example.edu";

let server: Awaited<ReturnType<typeof startMailServer>>;
let courseId: string, assignmentId: string, instructor: Actor, passwordHash: string;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
  server = await startMailServer();
  passwordHash = await hashPassword(PASSWORD);
});

beforeEach(async () => {
  Object.assign(process.env, { SMTP_URL: server.url, SMTP_FROM: "interleave@example.edu", INTERLEAVE_URL: SITE });
  await database().mail.deleteMany();
  server.received.length = 0;
  ({ courseId, assignmentId } = await createCourse(tinySpinLock()));
  instructor = await withPassword(await enrol(courseId, "instructor"));
});

const withPassword = ({ id }: Actor) => database().user.update({ where: { id }, data: { passwordHash } });
const student = () => enrol(courseId, "student");
const tokenIn = (mail: Received) => ({ token: linkIn(mail)!.split("#")[1] });
const recipients = (mails: Received[]) => mails.flatMap(({ to }) => to).sort();
const skipWaits = () => database().mail.updateMany({ data: { nextTryAt: new Date(0) } });

/** Returns what the server has received since the last call. */
async function send(): Promise<Received[]> {
  await sendDueMail(readSettings().smtp!);
  return server.received.splice(0);
}

async function reset({ email }: { email: string }): Promise<Received[]> {
  await requestReset({ email }, randomUUID());
  return send();
}

test("the settings are checked, and without them nothing is queued", async () => {
  process.env.SMTP_FROM = "";
  expect(readSettings).toThrow("SMTP_FROM must be set for mail");
  process.env.SMTP_URL = "smtp://user:secret%@host";
  expect(readSettings).toThrow(/^SMTP_URL must be like(?!.*secret)/s);
  process.env.SMTP_URL = "";
  await student();
  await setDeadlines(instructor, assignmentId, { gradesReleased: true });
  await expect(mailInvitations(instructor, courseId, {})).rejects.toThrow("This site sends no mail");
  await expect(reset(instructor)).rejects.toThrow("This site sends no mail");
  expect(await database().mail.count()).toBe(0);
});

describe("invitations", () => {
  test("go once to those in reach, keep titles as text, and leave no secret in the database", async () => {
    const title = "Ünï <b>\r\nBcc: spy@example.edu\r\n.\r\n=?utf-8?q?x?=";
    await database().course.update({ where: { id: courseId }, data: { title } });
    const [invited, droppedLater, administrator, addressless] = [
      await student(),
      await student(),
      await student(),
      await student(),
    ];
    await database().user.update({ where: { id: administrator.id }, data: { isAdmin: true } });
    await database().user.update({ where: { id: addressless.id }, data: { email: "someone@lms.invalid" } });
    const earlier = await issueMemberLink(instructor, courseId, invited.id);
    expect(await mailInvitations(instructor, courseId, {})).toEqual({ queued: 2 });
    expect(await mailInvitations(instructor, courseId, {})).toEqual({ queued: 0 });
    await database().enrollment.updateMany({ where: { userId: droppedLater.id }, data: { droppedAt: new Date() } });

    const mails = await send();
    expect(recipients(mails)).toEqual([invited.email]);
    const [mail] = mails;
    expect(mail.headers).not.toMatch(/^Bcc/im);
    expect(mail.headers).toMatch(/^Content-Type: text\/plain/m);
    expect(mail.body).toContain(title);
    expect(linkIn(mail)).toMatch(`${SITE}/welcome#`);
    const stored = await Promise.all([
      database().mail.findMany(),
      database().accountLink.findMany(),
      database().auditEntry.findMany(),
    ]);
    expect(JSON.stringify(stored)).not.toContain(tokenIn(mail).token);
    expect(await inspectLink(tokenIn(mail))).toEqual({ kind: "invitation", email: invited.email });
    await expect(inspectLink({ token: earlier.url.split("#")[1] })).rejects.toThrow("replaced");
    expect(await mailInvitations(instructor, courseId, { skipInvited: true })).toEqual({ queued: 0 });

    await expect(mailAccountInvitation(administrator, instructor.id)).rejects.toThrow("in use");
    await mailAccountInvitation(administrator, droppedLater.id);
    expect(recipients(await send())).toEqual([droppedLater.email]);
  });

  test("outlast a server that is down, has another password or puts them off, and show what it refuses", async () => {
    const [fine, greylisted, gone] = [await student(), await student(), await student()];
    const faults = async () => (await readOutbox(instructor, courseId)).troubled.map(({ fault }) => fault);
    await server.down();
    await mailInvitations(instructor, courseId, {});
    await send();
    expect(await faults()).toEqual(Array(3).fill(expect.stringContaining("ECONNREFUSED")));
    expect(await database().accountLink.count({ where: { user: { enrollments: { some: { courseId } } } } })).toBe(0);

    await server.up();
    expect(await send(), "during the back-off").toEqual([]);
    await skipWaits();
    await sendDueMail({ ...readSettings().smtp!, url: server.url.replace("site:", "site:wrong") });
    expect(await faults()).toEqual(Array(3).fill(expect.stringContaining("535")));
    const { nextTryAt } = await database().mail.findFirstOrThrow();
    expect(nextTryAt.getTime() - Date.now()).toBeGreaterThan(15_000);

    server.refused.set(greylisted.email, 451).set(gone.email, 550);
    await skipWaits();
    expect(recipients(await send())).toEqual([fine.email]);
    expect((await readOutbox(instructor, courseId)).counts).toEqual({ sent: 1, waiting: 1, failed: 1 });
    server.refused.clear();
    await skipWaits();
    expect(recipients(await send())).toEqual([greylisted.email]);
    expect(await faults()).toEqual([expect.stringContaining("550 The mailbox is unavailable")]);
    expect(await retryMail(instructor, courseId)).toEqual({ retried: 1 });
    expect(recipients(await send())).toEqual([gone.email]);
  });

  test("are sent once by two senders, and taken over from one that died", async () => {
    const people = [await student(), await student(), await student()];
    await mailInvitations(instructor, courseId, {});
    const held = (heldUntil: Date) =>
      database().mail.updateMany({ where: { userId: people[0].id }, data: { heldUntil } });
    await held(new Date(Date.now() + 60_000));
    expect((await Promise.all([send(), send()])).flat()).toHaveLength(2);
    await held(new Date(0));
    expect(recipients(await send())).toEqual([people[0].email]);
  });
});

describe("a reset", () => {
  test("is queued alike for any address, and limited for each address and client", async () => {
    const unknown = { email: "nobody@example.edu" };
    for (const { email } of [instructor, unknown]) {
      for (let asked = 0; asked < RESET_REQUESTS.email; asked++) await requestReset({ email }, randomUUID());
      await expect(requestReset({ email: email.toUpperCase() }, randomUUID())).rejects.toThrow(
        /for this address.*60 minutes/,
      );
    }
    expect(await database().mail.count({ where: { userId: null } })).toBe(6);
    expect(recipients(await send())).toEqual(Array(3).fill(instructor.email));
    expect(await database().mail.count({ where: { address: unknown.email } })).toBe(0);

    const ask = () => requestReset({ email: `${randomUUID()}@example.edu` }, "one client");
    for (let asked = 0; asked < RESET_REQUESTS.client; asked++) await ask();
    await expect(ask()).rejects.toThrow("from your network");
  });

  test("by a stranger spoils no link, password or session, and using one link voids the others", async () => {
    const owner = await withPassword(await student());
    const fromStaff = { token: (await issueMemberLink(instructor, courseId, owner.id)).url.split("#")[1] };
    const [[first], [second]] = [await reset(owner), await reset(owner)];
    server.filtering = true;
    onTestFinished(() => void (server.filtering = false));
    await reset(owner);
    const { fault } = await database().mail.findFirstOrThrow({ where: { status: "failed" } });
    expect(fault).toMatch(/Suspect link \S+#…$/);
    expect(await database().user.findUnique({ where: { id: owner.id } })).toEqual(owner);
    for (const link of [fromStaff, tokenIn(first), tokenIn(second)])
      expect((await inspectLink(link)).kind).toBe("reset");
    await redeemLink({ ...tokenIn(first), password: "another long password" });
    for (const link of [fromStaff, tokenIn(first), tokenIn(second)])
      await expect(inspectLink(link)).rejects.toThrow("has been used");
  });

  test("gives a link only to an account that staff have let have a password", async () => {
    const [federated, uninvited, invited, dropped] = [
      await student(),
      await student(),
      await student(),
      await student(),
    ];
    await database().identity.create({
      data: { issuer: "https://id.example.edu", subject: "s", userId: federated.id },
    });
    for (const { id } of [invited, dropped]) await issueMemberLink(instructor, courseId, id);
    await database().accountLink.updateMany({ where: { userId: invited.id }, data: { expiresAt: new Date(0) } });
    await database().enrollment.updateMany({ where: { userId: dropped.id }, data: { droppedAt: new Date() } });
    const [beforePromotion] = await reset(instructor);
    await database().user.update({ where: { id: instructor.id }, data: { isAdmin: true } });
    await expect(inspectLink(tokenIn(beforePromotion))).rejects.toThrow("Roles have changed");

    for (const [person, advice] of [
      [federated, "your institution's sign-in"],
      [uninvited, "Ask your instructor"],
      [instructor, "Administrators cannot"],
    ] as const) {
      const [mail] = await reset(person);
      expect([linkIn(mail), mail.body]).toEqual([undefined, expect.stringContaining(advice)]);
    }
    expect(await reset(dropped)).toEqual([]);
    expect((await inspectLink(tokenIn((await reset(invited))[0]))).kind).toBe("invitation");
  });
});

test("a notice of grades goes once to each student, when they can see theirs, and holds none", async () => {
  const [sent, overridden, extended, dropped] = [await student(), await student(), await student(), await student()];
  await student();
  await database().submission.createMany({
    data: [sent, extended, dropped, instructor].map(({ id }) => ({ assignmentId, userId: id, source: "source" })),
  });
  await database().override.create({ data: { assignmentId, userId: overridden.id, score: 725, reason: "Reason" } });
  await database().extension.create({ data: { assignmentId, userId: extended.id, days: 30 } });
  const set = (changes: object) => setDeadlines(instructor, assignmentId, changes);
  const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();

  const undo = async <T>(_: unknown, __: string, change: () => Promise<T>): Promise<T> => {
    await change();
    throw new Error("A dry run");
  };
  await expect(setDeadlines(instructor, assignmentId, { gradesReleased: true }, undo)).rejects.toThrow("A dry run");
  expect(await database().mail.count()).toBe(0);
  await set({ gradesReleased: true });
  await set({ gradesReleased: false });
  expect(await send(), "taken back").toEqual([]);
  await set({ gradesReleased: true, dueAt: inDays(1) });
  expect(await send(), "before the deadline").toEqual([]);
  await set({ dueAt: inDays(-1), listed: false });
  expect(await send(), "while it is hidden").toEqual([]);

  await database().enrollment.updateMany({ where: { userId: dropped.id }, data: { droppedAt: new Date() } });
  await set({ listed: true });
  const mails = await send();
  expect(recipients(mails)).toEqual([sent.email, overridden.email].sort());
  for (const { body } of mails)
    expect(body.replace(`${SITE}/assignments/${assignmentId}`, "LINK")).toMatch(/^\D+LINK\s+$/);
  await set({ gradesReleased: false });
  await set({ gradesReleased: true });
  expect(await send(), "released again").toEqual([]);
  await set({ dueAt: inDays(-31) });
  expect(recipients(await send())).toEqual([extended.email]);
});

test.skipIf(!chromiumPath)(
  "in Chromium, someone resets their password while the mail server is down at first",
  async () => {
    const port = await freePort();
    const url = `http://localhost:${port}`;
    const env = { DATABASE_URL: process.env.DATABASE_URL!, INTERLEAVE_WORKERS: "0", INTERLEAVE_URL: url };
    const site = await startSite({ port, env: { ...env, SMTP_URL: server.url, SMTP_FROM: "interleave@example.edu" } });
    const page = await (await launchChromium()).newPage();
    await server.down();
    await visit(page, `${url}/sign-in`);
    await page.getByRole("link", { name: "Forgot your password?" }).click();
    await page.getByRole("heading", { name: "Forgot your password?" }).waitFor();
    await page.getByLabel("Email").fill(instructor.email);
    await page.getByRole("button", { name: "Mail me a link" }).click();
    await page.getByText("a mail is on its way").waitFor();
    await expect.poll(async () => (await database().mail.findFirst())?.tries).toBeGreaterThan(0);
    await server.up();
    await skipWaits();
    const mail = await vi.waitUntil(() => server.received[0], { timeout: 60_000 });

    await page.goto(linkIn(mail)!);
    await hydrated(page);
    await page.getByRole("heading", { name: "Reset your password" }).waitFor();
    for (const field of await page.locator("input[type=password]").all()) await field.fill("a brand new password");
    await page.getByRole("button", { name: "Set password and sign in" }).click();
    await page.getByRole("heading", { name: "Your courses" }).waitFor();
    expect(site.output()).toContain("a mail was not sent");
    expect(site.output()).not.toContain(tokenIn(mail).token);

    const gone = await student();
    server.refused.set(gone.email, 550);
    await visit(page, `${url}/courses/${courseId}/people`);
    await page.getByRole("button", { name: "Mail invitations" }).click();
    await page.getByRole("button", { name: "Send" }).click();
    await page.getByText("1 invitation is on its way").waitFor();
    await visit(page, `${url}/courses/${courseId}/mail`);
    await page.getByRole("row", { name: gone.email }).getByText("550 The mailbox is unavailable").waitFor();
    server.refused.clear();
    await page.getByRole("button", { name: "Try again now" }).click();
    await page.getByText("1 sent, 0 waiting, 0 failed").waitFor();
  },
);
