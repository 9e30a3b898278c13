// One story, on a site with a database of its own: each test goes on from the one before.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect as playwrightExpect, type Browser, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { encode } from "next-auth/jwt";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { TRIES, trySignIn } from "../../server/accounts/password-tries.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, fillSignIn, launchChromium, reload, visit } from "../support/browser.ts";
import { enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { startIdentityProvider } from "../support/identity-provider.ts";
import { freePort, startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });
const PASSWORD = "a first long password";
const AT_PROVIDER = {
  ta: { email: "TA@example.edu", email_verified: true },
  unverified: { email: "ta@example.edu", email_verified: false },
  stranger: { email: "stranger@example.edu", email_verified: true },
  silent: { email: "Member@Tenant.example.edu", name: "Name\u0007 at the provider" },
  denied: { email: "member@tenant.example.edu", email_verified: false },
  guest: { email: "member@tenant.example.edu", xms_edov: false },
  untrusted: { email: "instructor@example.edu" },
};
const AUTH_SECRET = "a secret with which this file can make cookies too";
const SESSION_COOKIE = "authjs.session-token";

let env: Record<string, string>;
let site: Site;
let browser: Browser;
let admin: Page, instructor: Page, student: Page;
let courseId: string, coursePath: string;
const secrets: string[] = [PASSWORD];
/** Script errors, requests to other hosts, and secrets in addresses. */
const incidents: string[] = [];

beforeAll(async () => {
  if (!chromiumPath) return;
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const provider = await startIdentityProvider(url, AT_PROVIDER);
  env = { DATABASE_URL: await startPostgres(), INTERLEAVE_URL: url, OIDC_NAME: "Campus ID", ...provider };
  Object.assign(env, { AUTH_SECRET, OIDC_TRUSTED_DOMAINS: "other.example.org, Tenant.example.edu" });
  useDatabase(env.DATABASE_URL);
  [site, browser] = await Promise.all([startSite({ port, env }), launchChromium()]);
  [admin, instructor, student] = await Promise.all([newPage(), newPage(), newPage()]);
});
beforeEach(({ skip }) => skip(!chromiumPath, "Chromium is not installed"));
afterEach(() => expect(incidents.splice(0)).toEqual([]));

async function newPage(beside?: Page) {
  const page = await (beside?.context() ?? (await browser.newContext())).newPage();
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("dialog", (dialog) => dialog.accept());
  page.on("request", (request) => {
    const sent = `${request.url()} ${request.headers().referer}`;
    if (new URL(request.url()).hostname !== LOOPBACK || secrets.some((secret) => sent.includes(secret)))
      incidents.push(sent);
  });
  return page;
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();

async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
}

async function setPassword(page: Page, link: string, password = PASSWORD) {
  secrets.push(link.split("#")[1]);
  await page.goto(link);
  await fill(page, { "New password": password, "New password again": password });
  await press(page, "Set password and sign in");
  await see(page.getByRole("heading", { name: "Your courses" })).toBeVisible();
  await see(page.getByRole("button", { name: "Sign out" })).toBeVisible();
}

/** Calls the API with a page's cookies, and leaves the page as it is. */
async function call(page: Page, method: string, path: string, data?: object) {
  return page.request.fetch(`${site.url}/api/v1${path}`, { method, data, headers: { "X-Interleave-Page": "1" } });
}

const addPerson = async (person: object) => (await call(instructor, "POST", `${coursePath}/members`, person)).json();

/** A browser with a cookie such as the first release issued. */
async function signedInAs(sub: string, path = "/") {
  const value = await encode({ token: { sub, sessionEpoch: 0 }, secret: AUTH_SECRET, salt: SESSION_COOKIE });
  const page = await newPage();
  await page.context().addCookies([{ name: SESSION_COOKIE, value, url: site.url }]);
  await visit(page, site.url + path);
  return page;
}

const cookieOf = async (page: Page) =>
  (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");

const statusWith = async (cookie: string) =>
  (await site.request("/api/v1/me", undefined, { headers: { cookie } })).status;

test("the first administrator comes from the command line, by a link that works once", async () => {
  expect(await query(env.DATABASE_URL, `SELECT * FROM "User"`)).toEqual([]);
  expect(site.output()).toContain("interleave.js admin EMAIL");
  const { stdout } = await promisify(execFile)(process.execPath, ["bin/interleave.js", "admin", "Admin@example.edu"], {
    cwd: packageRoot,
    env,
  });
  const [link] = /http\S+/.exec(stdout)!;
  expect((await fetch(link)).status).toBe(200);
  await setPassword(admin, link);
  await student.goto(link);
  await see(student.getByText("has been used")).toBeVisible();
});

test("the administrator creates a course, which only its instructor can enter", async () => {
  await follow(admin, "Admin");
  await press(admin, "New course");
  await fill(admin, {
    Title: "Concurrency",
    "Time zone": "Mars/Olympus",
    "Instructor's name": "Test Instructor",
    "Instructor's email": "instructor@example.edu",
  });
  await press(admin, "Create course");
  await see(admin.getByLabel("Time zone")).toHaveAccessibleDescription(/^Give an IANA time zone/);
  await fill(admin, { "Time zone": "Pacific/Honolulu", "Instructor's email": "instructor@example" });
  await press(admin, "Create course");
  await see(admin.getByLabel("Instructor's email")).toHaveAccessibleDescription(/^Give an address/);
  await fill(admin, { "Instructor's email": "instructor@example.edu" });
  await press(admin, "Create course");
  await setPassword(instructor, await admin.getByLabel("Invitation link for").inputValue());

  [{ id: courseId }] = await query(env.DATABASE_URL, `SELECT id FROM "Course"`);
  coursePath = `/courses/${courseId}`;
  expect((await admin.request.get(`${site.url}${coursePath}/people`)).status()).toBe(404);
  expect((await instructor.request.get(`${site.url}/admin`)).status()).toBe(404);
});

test("the instructor changes the settings, adds a TA and a student, and downloads their invitations", async () => {
  await visit(instructor, `${site.url}${coursePath}/settings`);
  await fill(instructor, { "Grace days": "3" });
  await press(instructor, "Save settings");
  await see(instructor.getByText("Saved.")).toBeVisible();

  await follow(instructor, "People");
  await press(instructor, "Add person");
  for (const [role, Name, Section] of [
    ["ta", "Test TA", ""],
    ["student", "Tést Student", "B"],
  ]) {
    await fill(instructor, { Email: `${role}@example.edu`, Name, Section });
    await instructor.getByLabel("Role").selectOption(role);
    await press(instructor, "Add");
    await see(instructor.getByText(`Added ${Name}.`)).toBeVisible();
  }
  await press(instructor, "Close");
  await press(instructor, "Invitation links");
  const [download] = await Promise.all([instructor.waitForEvent("download"), press(instructor, "Download CSV")]);
  const rows = parse<Record<string, string>>(readFileSync(await download.path()), { bom: true, columns: true });
  expect(rows.map(({ Email }) => Email)).toEqual(["student@example.edu", "ta@example.edu"]);
  await setPassword(student, rows[0].Link);

  await reload(instructor);
  const names = instructor.getByRole("rowheader");
  await instructor.getByLabel("Show").selectOption("waiting");
  await see(names).toHaveText([/Test TA/]);
  await instructor.getByLabel("Show").selectOption("current");
  await fill(instructor, { Search: "test stud" });
  await see(names).toHaveText([/Tést Student/]);
});

async function createToken(name: string) {
  await fill(student, { "Token name": name });
  await press(student, "Create token");
  await see(student.getByRole("button", { name: `Revoke ${name}` })).toBeVisible();
  const token = await student.getByLabel("Your new token").inputValue();
  secrets.push(token);
  return token;
}

test("the student makes, uses and revokes a token, and changes their password", async () => {
  await follow(student, "Account of Tést Student");
  const token = await createToken("Laptop");
  expect(await (await site.request("/api/v1/me", token)).json()).toMatchObject({ email: "student@example.edu" });
  await reload(student);
  await see(student.getByText("Last used")).toBeVisible();
  expect(await student.content()).not.toContain(token);
  await press(student, "Revoke Laptop");
  await see(student.getByText("You have no tokens.")).toBeVisible();
  expect((await site.request("/api/v1/me", token)).status).toBe(401);

  const cookie = await cookieOf(student);
  expect(await statusWith(cookie)).toBe(200);
  const next = "a second long password";
  await fill(student, { "Current password": "wrong", "New password": next, "New password again": PASSWORD });
  await press(student, "Change password");
  await see(student.getByLabel("New password again")).toHaveAccessibleDescription("The two passwords differ.");
  await fill(student, { "New password again": next });
  await press(student, "Change password");
  await see(student.getByLabel("Current password")).toHaveAccessibleDescription("The current password is wrong.");
  await fill(student, { "Current password": PASSWORD });
  await press(student, "Change password");
  await see(student.getByText("You are signed out everywhere else.")).toBeVisible();
  expect(await statusWith(cookie)).toBe(401);
});

test("a reset link ends sessions, tokens and another device's lockout, and signing in returns to the page asked for", async () => {
  const token = await createToken("Script");
  // A hash of no password, which costs next to nothing to check.
  const email = "student@example.edu";
  await database().user.update({ where: { email }, data: { passwordHash: `scrypt$16$8$1$s$${"A".repeat(43)}` } });
  for (let tries = 0; tries < TRIES.each; tries++) await trySignIn(email, "forgotten", { address: LOOPBACK });
  await student.context().clearCookies({ name: "interleave.browser" });
  await expect(trySignIn(email, "forgotten", { address: LOOPBACK })).rejects.toThrow("Too many sign-ins");

  await press(instructor, "Manage Tést Student");
  await press(instructor, "Make a reset link");
  await setPassword(
    await newPage(),
    await instructor.getByLabel("Reset link for").inputValue(),
    "a third long password",
  );
  expect((await site.request("/api/v1/me", token)).status).toBe(401);
  await student.reload();
  await fillSignIn(student, "student@example.edu", "a third long password");
  await see(student.getByRole("heading", { name: "Your account" })).toBeVisible();
});

test("the instructor drops the student, and reads it all in the audit log, in the course's zone", async () => {
  await press(instructor, "Drop from the course");
  await see(instructor.getByRole("button", { name: "Restore to the course" })).toBeVisible();
  await press(instructor, "Close");
  await follow(instructor, "Audit log");
  const entries = instructor.getByRole("region", { name: "Audit log" }).getByRole("listitem");
  await see(entries).toHaveText([
    /HST.*Dropped Tést Student/,
    /reset link/,
    /links for 2 people/,
    /as a student/,
    /as a TA/,
    /grace days/,
    /set with a link from admin/,
    /an instructor of/,
  ]);
  await fill(instructor, { "Person, action or text": "GRACE" });
  await press(instructor, "Search");
  await see(entries).toHaveCount(1);
  await entries.getByText("Details").click();
  await see(entries.getByText('"graceDays": 3')).toBeVisible();

  const kept = await query(
    env.DATABASE_URL,
    `SELECT a::text FROM "AuditEntry" a UNION ALL SELECT l::text FROM "AccountLink" l`,
  );
  for (const secret of secrets) expect(JSON.stringify(kept) + site.output()).not.toContain(secret);
});

test("OpenID Connect admits the TA, and tells the unknown, the unverified and those who cancel why not", async () => {
  const page = await newPage();
  async function logIn(subject: string, button = "Log in") {
    await page.context().clearCookies();
    await visit(page, `${site.url}${coursePath}/people`);
    await press(page, "Continue with Campus ID");
    await fill(page, { Subject: subject });
    await press(page, button);
  }
  await logIn("stranger");
  await see(page.getByText("No account here has the email address")).toBeVisible();
  await logIn("unverified");
  await see(page.getByText("did not confirm your email address")).toBeVisible();
  await logIn("ta", "Cancel");
  await see(page.getByText("was cancelled or did not work")).toBeVisible();

  await logIn("ta");
  await see(page.getByRole("row", { name: "Test TA" })).toContainText("Active");
  expect(page.url()).toBe(`${site.url}${coursePath}/people`);
  await see(page.getByRole("button", { name: /Manage|Add person/ })).toHaveCount(0);
  expect(await query(env.DATABASE_URL, `SELECT issuer, subject FROM "Identity"`)).toEqual([
    { issuer: env.OIDC_ISSUER, subject: "ta" },
  ]);

  // As Microsoft Entra does, these send no `email_verified`, but for the first.
  await addPerson({ email: "member@tenant.example.edu", name: "Tenant Member", role: "ta" });
  for (const subject of ["denied", "guest", "untrusted"]) {
    await logIn(subject);
    await see(page.getByText("did not confirm your email address"), subject).toBeVisible();
  }
  await logIn("silent");
  await see(page.getByRole("link", { name: "Account of Tenant Member" })).toBeVisible();
  await page.close();
});

test("signing out ends every copy of that browser's cookie, and no other device's", async () => {
  const { id } = await enrol(courseId, "student", "Two Devices");
  const [laptop, phone] = [await signedInAs(id), await signedInAs(id)];
  const first = await cookieOf(laptop);
  await laptop.request.get(`${site.url}/api/auth/session`);
  const reissued = await cookieOf(laptop);
  expect(reissued).not.toContain(first);
  expect([await statusWith(first), await statusWith(reissued)]).toEqual([200, 200]);

  await follow(laptop, "Account of Two Devices");
  await see(laptop).toHaveTitle("Your account · Interleave");
  await press(laptop, "Sign out");
  await see(laptop.getByRole("heading", { name: "Sign in" })).toBeVisible();
  const again = await site.request("/api/auth/session", undefined, { headers: { cookie: first } });
  const revived = again.headers.getSetCookie().find((line) => line.startsWith(SESSION_COOKIE))!;
  for (const cookie of [first, reissued, revived.split(";")[0]]) expect(await statusWith(cookie)).toBe(401);
  await laptop.goBack();
  await see(laptop.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await see(laptop.getByText("Two Devices")).toHaveCount(0);

  const kept = await cookieOf(phone);
  expect(await statusWith(kept)).toBe(200);
  const form = await (await phone.request.get(`${site.url}/api/auth/csrf`)).json();
  await phone.request.post(`${site.url}/api/auth/signout`, { form });
  expect(await statusWith(kept)).toBe(401);
  await Promise.all([laptop.close(), phone.close()]);
});

test("an old Manage dialog gives no role back, meets a conflict, and keeps what was typed when offline", async () => {
  const { id } = await addPerson({ email: "former@example.edu", name: "Former TA", role: "ta" });
  const stored = () => database().enrollment.findFirstOrThrow({ where: { userId: id } });
  const other = await newPage(instructor);
  for (const page of [instructor, other]) {
    await visit(page, `${site.url}${coursePath}/people`);
    await press(page, "Manage Former TA");
  }
  await see(instructor).toHaveTitle(/^People · Concurrency/);
  await other.getByLabel("Role").selectOption("student");
  await press(other, "Save");
  await see(other.getByText("Saved.")).toBeVisible();

  await fill(instructor, { Section: "C" });
  await instructor.route("**/members/*", (route) => route.abort(), { times: 1 });
  await press(instructor, "Save");
  await see(instructor.getByText("The server did not answer")).toBeVisible();
  await press(instructor, "Save");
  await see(instructor.getByText("Saved.")).toBeVisible();
  expect(await stored()).toMatchObject({ role: "student", section: "C" });
  await see(instructor.getByLabel("Role")).toHaveValue("student");

  await fill(other, { Section: "D" });
  await press(other, "Save");
  await see(other.getByText('Someone has changed the section (now "C")')).toBeVisible();
  await see(other.getByLabel("Section", { exact: true })).toHaveValue("D");
  expect(await stored()).toMatchObject({ section: "C" });
  await call(instructor, "PATCH", `${coursePath}/members/${id}`, { role: "ta" });
  await other.getByLabel("Role").selectOption("instructor");
  await press(other, "Save");
  await see(other.getByText("the role (now a TA)")).toBeVisible();
  await see(other.getByText("Someone has saved Teaching assistant here")).toBeVisible();
  await other.close();

  await addPerson({ email: "holder@example.edu", name: "Holder", studentId: "007" });
  await fill(instructor, { "Student ID": "007" });
  await press(instructor, "Save");
  await see(instructor.getByLabel("Student ID")).toHaveAccessibleDescription(/^Holder .* already has the student ID/);
  await fill(instructor, { "Student ID": "008" });
  await press(instructor, "Save");
  await see(instructor.getByText("Saved.")).toBeVisible();
});

test("a link that died with its issuer's role is no invitation, and the dialog counts the links that it makes", async () => {
  await database().enrollment.updateMany({
    where: { user: { passwordHash: null, identities: { none: {} } } },
    data: { droppedAt: new Date() },
  });
  const colleague = await enrol(courseId, "instructor", "Colleague");
  const waiting = await addPerson({ email: "waiting@example.edu", name: "Waiting" });
  const shared = await addPerson({ email: "shared@example.edu", name: "Shared" });
  const page = await signedInAs(colleague.id);
  await call(page, "POST", `${coursePath}/members/${waiting.id}/link`);
  await page.close();
  const row = instructor.getByRole("row", { name: "Waiting" });
  await reload(instructor);
  await see(row.getByRole("cell", { name: "Invited", exact: true })).toBeVisible();

  await call(instructor, "PATCH", `${coursePath}/members/${colleague.id}`, { dropped: true });
  const { id: elsewhere } = await database().course.create({
    data: { title: "Elsewhere", enrollments: { create: { userId: shared.id, role: "ta" } } },
  });
  await reload(instructor);
  await see(row.getByRole("cell", { name: "Not invited" })).toBeVisible();
  await press(instructor, "Manage Shared");
  await see(instructor.getByRole("dialog")).toContainText("Only an administrator can make a link");
  await press(instructor, "Close");
  await press(instructor, "Invitation links");
  const dialog = instructor.getByRole("dialog");
  await see(dialog).toContainText("2 people have never signed in. The file will have 1 new link,");
  await see(dialog).toContainText("Only an administrator can make a link for shared@example.edu");
  const [download] = await Promise.all([instructor.waitForEvent("download"), press(instructor, "Download CSV")]);
  await see(dialog).toContainText("Downloaded 1 link.");
  const rows = parse<Record<string, string>>(readFileSync(await download.path()), { bom: true, columns: true });
  expect(rows.filter(({ Link }) => Link).map(({ Email }) => Email)).toEqual([waiting.email]);

  // The open dialog does not know of this.
  await database().enrollment.create({ data: { courseId: elsewhere, userId: waiting.id, role: "ta" } });
  await instructor.getByLabel("Leave out the 1 with a link already").uncheck();
  await press(instructor, "Download CSV");
  await see(dialog).toContainText("You can make a link for none of them.");
  await see(dialog).not.toContainText("Downloaded");
});

test("a name is corrected by its owner, its only course or an administrator, and keeps no control characters", async () => {
  const { id } = await addPerson({ email: "typo@example.edu", name: "Tpyo\u0007\u202e", section: "A\u001b" });
  const member = async () =>
    (await (await call(instructor, "GET", `${coursePath}/members`)).json()).members.find((one) => one.id === id);
  expect(await member()).toMatchObject({ name: "Tpyo", section: "A" });
  await call(instructor, "PATCH", `${coursePath}/members/${id}`, { name: "Typo" });
  const page = await signedInAs(id, "/account");
  await see(page.getByLabel("Name", { exact: true })).toHaveValue("Typo");
  await fill(page, { Name: "\u202e" });
  await press(page, "Save name");
  await see(page.getByLabel("Name", { exact: true })).toHaveAccessibleDescription(/^It must not be empty/);
  await fill(page, { Name: "Chosen\u202e Name" });
  await press(page, "Save name");
  await see(page.getByRole("link", { name: "Account of Chosen Name" })).toHaveText("AccountChosen Name");
  expect(await member()).toMatchObject({ name: "Typo" });
  await page.close();

  await visit(admin, `${site.url}/admin/accounts?q=instructor@`);
  await see(admin).toHaveTitle("Accounts · Administration · Interleave");
  await press(admin, "Manage instructor@example.edu");
  await fill(admin, { Name: "Right Instructor" });
  await press(admin, "Save name");
  await see(admin.getByText("Saved.")).toBeVisible();
  await press(admin, "Close");
  await follow(admin, "Courses");
  await see(admin.getByText("Right Instructor (instructor@example.edu)")).toBeVisible();
});

test("the administrator removes a mistyped instructor, and renames, archives and reopens the course", async () => {
  await press(admin, "Add instructor to Concurrency");
  await fill(admin, { "Instructor's name": "Mistyped", "Instructor's email": "mistyped@example.edu" });
  await press(admin, "Add instructor");
  const token = (await admin.getByLabel("Invitation link for").inputValue()).split("#")[1];
  await press(admin, "Close");
  await press(admin, "Manage Concurrency");
  expect(await axeViolations(admin)).toEqual([]);
  await press(admin, "Remove mistyped@example.edu");
  await see(admin.getByText("A course keeps one instructor")).toBeVisible();
  expect((await call(admin, "POST", "/links/inspect", { token })).status()).toBe(404);
  await fill(admin, { Title: "Concurrency, autumn" });
  await press(admin, "Rename");
  await see(admin.getByText("Renamed.")).toBeVisible();

  const assignmentId = await addAssignment(database(), courseId, loadAssignment("spin-lock"));
  const page = await signedInAs((await enrol(courseId, "student")).id);
  const submit = () => call(page, "POST", `/assignments/${assignmentId}/submissions`, { source: "class A {}" });
  await visit(instructor, `${site.url}${coursePath}/settings`);
  await press(admin, "Archive the course");
  await see(admin.getByRole("button", { name: "Reopen the course" })).toBeVisible();

  expect(await (await submit()).json()).toMatchObject({ message: expect.stringContaining("course is archived") });
  await reload(page);
  await see(page.getByText("Archived courses")).toBeVisible();
  await visit(page, `${site.url}/assignments/${assignmentId}`);
  await see(page.getByText("This course is archived.")).toBeVisible();
  await fill(instructor, { "Grace days": "4" });
  await press(instructor, "Save settings");
  await see(instructor.getByText("This course is archived, so it takes no")).toBeVisible();
  expect((await call(instructor, "GET", `${coursePath}/grades?format=csv`)).status()).toBe(200);

  await press(admin, "Reopen the course");
  await see(admin.getByRole("button", { name: "Archive the course" })).toBeVisible();
  expect((await submit()).status()).toBe(202);
  await press(instructor, "Save settings");
  await see(instructor.getByText("Saved.")).toBeVisible();
  await follow(instructor, "Audit log");
  await see(instructor.getByRole("listitem").filter({ hasText: "As administrator" })).toContainText([
    "reopened",
    "archived",
    'renamed "Concurrency" to "Concurrency, autumn"',
    "removed Mistyped",
  ]);
  await page.close();
});

test("an address with a broken escape is a page that does not exist", async () => {
  expect((await admin.goto(`${site.url}/submissions/%ff`))!.status()).toBe(404);
  await see(admin.getByRole("heading", { name: "Page not found" })).toBeVisible();
  const answer = await call(admin, "GET", "/submissions/%ff");
  expect([answer.status(), await answer.json()]).toMatchObject([400, { error: "invalid" }]);
});
