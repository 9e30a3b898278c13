// One story, on a site with a database of its own: each test goes on from the one before.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect as playwrightExpect, type Browser, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { chromiumPath, fillSignIn, launchChromium, reload, visit } from "../support/browser.ts";
import { query, startPostgres } from "../support/database.ts";
import { startIdentityProvider } from "../support/identity-provider.ts";
import { freePort, startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });
const PASSWORD = "a first long password";
const AT_PROVIDER = {
  ta: { email: "TA@example.edu", email_verified: true },
  unverified: { email: "ta@example.edu", email_verified: false },
  stranger: { email: "stranger@example.edu", email_verified: true },
};

let env: Record<string, string>;
let site: Site;
let browser: Browser;
let admin: Page, instructor: Page, student: Page;
let coursePath: string;
const secrets: string[] = [PASSWORD];
/** Script errors, requests to other hosts, and secrets in addresses. */
const incidents: string[] = [];

beforeAll(async () => {
  if (!chromiumPath) return;
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const provider = await startIdentityProvider(url, AT_PROVIDER);
  env = { DATABASE_URL: await startPostgres(), INTERLEAVE_URL: url, OIDC_NAME: "Campus ID", ...provider };
  [site, browser] = await Promise.all([startSite({ port, env }), launchChromium()]);
  [admin, instructor, student] = await Promise.all([newPage(), newPage(), newPage()]);
});
beforeEach(({ skip }) => skip(!chromiumPath, "Chromium is not installed"));
afterEach(() => expect(incidents.splice(0)).toEqual([]));

async function newPage() {
  const page = await browser.newPage();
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
  await see(admin.getByText("Give an IANA time zone")).toBeVisible();
  await fill(admin, { "Time zone": "Pacific/Honolulu" });
  await press(admin, "Create course");
  await setPassword(instructor, await admin.getByLabel("Invitation link for").inputValue());

  const [{ id }] = await query(env.DATABASE_URL, `SELECT id FROM "Course"`);
  coursePath = `/courses/${id}`;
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
  await instructor.getByLabel("Show").selectOption("Never signed in");
  await see(names).toHaveText([/Test TA/]);
  await instructor.getByLabel("Show").selectOption("Everyone");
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

  const cookie = (await student.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  const earlierSession = async () => (await site.request("/api/v1/me", undefined, { headers: { cookie } })).status;
  expect(await earlierSession()).toBe(200);
  const next = "a second long password";
  await fill(student, { "Current password": PASSWORD, "New password": next, "New password again": next });
  await press(student, "Change password");
  await see(student.getByText("You are signed out everywhere else.")).toBeVisible();
  expect(await earlierSession()).toBe(401);
});

test("a reset link ends sessions and tokens, and signing in returns to the page that was asked for", async () => {
  const token = await createToken("Script");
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
});
