// LTI 1.3 against a platform that the tests start. With SCREENSHOTS=folder it saves the pages that it checks.
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { expect as playwrightExpect, type Browser, type Page } from "@playwright/test";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { signIn as signInByPassword } from "../../bench/own-site.ts";
import { findUserByIdentity } from "../../server/accounts/identities.ts";
import { hashPassword } from "../../server/accounts/passwords.ts";
import { issueToken } from "../../server/accounts/tokens.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { createCourse as createCourseFor } from "../../server/courses/administer-courses.ts";
import { issueMemberLink } from "../../server/courses/invitations.ts";
import { setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { beginLogin, LOGIN_SECONDS, readState } from "../../server/lti/login.ts";
import { readPublicKeys } from "../../server/lti/own-keys.ts";
import { PAUSE_BETWEEN_FETCHES } from "../../server/lti/platform-keys.ts";
import { requestPlatform } from "../../server/lti/request-platform.ts";
import { siteUrl } from "../../server/settings.ts";
import { database } from "../../server/storage/database.ts";
import { fullMarks, spinLockWithEachVisibility } from "../support/assignments.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, fillSignIn, hydrated, launchChromium, visit } from "../support/browser.ts";
import { createCourse, useDatabase } from "../support/database.ts";
import { storeWork } from "../support/graded-work.ts";
import type { Launch } from "../support/lms/launches.ts";
import { startLms, type Lms } from "../support/lms/lms.ts";
import { DEEP_LINKING, LTI, type Person } from "../support/lms/model.ts";
import { startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 60_000 });
const PASSWORD = "a password for the tests";
const spinLock = spinLockWithEachVisibility();

let site: Site;
let passwordHash: string;
let admin: Awaited<ReturnType<typeof addAccount>>;
let adminCookie: string;

const newEmail = () => `${randomUUID().slice(0, 8)}@example.edu`;
const addAccount = (name: string, more = {}) =>
  database().user.create({ data: { name, email: newEmail(), passwordHash, ...more } });
const memberOf = (courseId: string, role: string) => ({ enrollments: { create: { courseId, role } } });
const sessionOf = ({ email }: { email: string }) => signInByPassword(site.url, { email, password: PASSWORD });

function call(cookie: string, method: string, path: string, body?: object) {
  const headers = { cookie, "X-Interleave-Page": "1" };
  return site.request(`/api/v1${path}`, undefined, { method, headers, body: JSON.stringify(body) });
}

beforeAll(async () => {
  site = await startSite();
  useDatabase(site.databaseUrl());
  passwordHash = await hashPassword(PASSWORD);
  admin = await addAccount("Administrator", { isAdmin: true });
  adminCookie = await sessionOf(admin);
});

async function newPage(browser: Browser): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  context.setDefaultTimeout(60_000);
  context.on("dialog", (dialog) => dialog.accept());
  context.on("weberror", (incident) => expect.soft(incident.error().message).toBeUndefined());
  return context.newPage();
}

async function expectUsable(page: Page, name: string, { axe = true } = {}): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (folder) {
    await page.screenshot({ path: join(folder, `lti-${name}.png`), fullPage: true });
    await Promise.all([page.emulateMedia({ colorScheme: "dark" }), page.setViewportSize({ width: 375, height: 700 })]);
    await page.screenshot({ path: join(folder, `lti-${name}-dark.png`), fullPage: true });
    await Promise.all([
      page.emulateMedia({ colorScheme: "light" }),
      page.setViewportSize({ width: 1280, height: 800 }),
    ]);
  }
  if (axe) expect.soft(await axeViolations(page), name).toEqual([]);
}

const button = (scope: Pick<Page, "getByRole">, name: string) => scope.getByRole("button", { name, exact: true });
const toolFrame = (page: Page) => page.frameLocator("iframe[title=Tool]");

async function openWindow(page: Page, name: string): Promise<Page> {
  const [opened] = await Promise.all([page.context().waitForEvent("page"), button(toolFrame(page), name).click()]);
  return opened;
}

test("an LMS is registered, an instructor links a course and picks assignments, a student arrives, and grades go back", async (context) => {
  context.skip(!chromiumPath, "Chromium is not installed");
  const [browser, lms] = await Promise.all([launchChromium(), startLms("canvas")]);
  const { courseId, assignmentId } = await createCourse(spinLock);
  const laterId = await addAssignment(database(), courseId, { ...spinLock, name: "later", title: "Later <work>" });
  await database().assignment.update({ where: { id: laterId }, data: { listed: false } });
  const instructor = await addAccount("Instructor", memberOf(courseId, "instructor"));
  const course = lms.model.addCourse("Concurrency <101>", [
    { role: "instructor", name: "Teacher", email: newEmail() },
    { role: "student", name: "Learner", email: newEmail() },
  ]);
  const [teacher, learner] = course.people;

  const adminPage = await newPage(browser);
  await visit(adminPage, `${site.url}/admin/lms`);
  await fillSignIn(adminPage, admin.email, PASSWORD);
  await button(adminPage, "Make a registration address").click();
  await adminPage.getByLabel("Name").fill("Canvas");
  await adminPage.getByLabel("The LMS's address").fill(lms.url);
  await button(adminPage, "Make the address").click();
  const address = await adminPage.getByLabel("Registration address").inputValue();
  await adminPage.goto(lms.registrationPageUrl(address));
  await button(toolFrame(adminPage), "Register").click();
  await button(toolFrame(adminPage), "Finish").click();
  await see(adminPage.getByRole("status")).toHaveText("Registration closed");
  expect((await fetch(address)).status).toBe(404);
  await visit(adminPage, `${site.url}/admin/lms`);
  await see(adminPage.getByText("until you add a deployment ID")).toBeVisible();
  await expectUsable(adminPage, "admin");
  await button(adminPage, "Edit Canvas").click();
  await adminPage.getByLabel("Deployment IDs").fill(lms.details.deploymentId);
  await button(adminPage, "Save").click();
  await see(adminPage.getByText("Saved.")).toBeVisible();
  await expectUsable(adminPage, "admin-edit");
  await adminPage.close();

  const teacherPage = await newPage(browser);
  await teacherPage.goto(lms.launches.pageUrl({ course, person: teacher, deepLinking: true }));
  const linking = await openWindow(teacherPage, "Sign in, in a new window");
  await expectUsable(teacherPage, "connect", { axe: false });
  await linking.getByRole("link", { name: "Sign in to Interleave" }).click();
  await fillSignIn(linking, instructor.email, PASSWORD);
  await see(linking.getByLabel("Course in Interleave")).toHaveValue(courseId);
  await hydrated(linking);
  await expectUsable(linking, "link-course");
  await button(linking, "Link the course").click();
  await see(linking.getByRole("heading")).toHaveText("Connected");
  await visit(linking, `${site.url}/courses/${courseId}/lms`);
  await see(linking.getByText("Linked to Concurrency <101> in Canvas.")).toBeVisible();
  await expectUsable(linking, "course");

  // As in a browser that gives a frame no cookies.
  const cookies = await teacherPage.context().cookies();
  await teacherPage.context().clearCookies();
  const picker = toolFrame(teacherPage);
  await button(picker, "Continue").click();
  await button(picker, "Add to the LMS").click();
  await see(picker.getByRole("alert")).toHaveText("Pick an assignment first.");
  await picker.getByLabel(spinLock.title).check();
  await picker.getByLabel("Later <work>").check();
  await expectUsable(teacherPage, "picker", { axe: false });
  await button(picker, "Add to the LMS").click();
  await see(picker.getByRole("listitem")).toHaveText([spinLock.title, "Later <work>"]);
  await teacherPage.context().addCookies(cookies);
  const [link, laterLink] = course.links;
  const { visibleMaxScore, maxScore } = await database().suiteVersion.findFirstOrThrow({ where: { assignmentId } });
  expect(visibleMaxScore).toBeLessThan(maxScore);
  expect(link.lineItem).toMatchObject({ scoreMaximum: visibleMaxScore / 100, resourceId: spinLock.name });

  const learnerPage = await newPage(browser);
  await learnerPage.goto(lms.launches.pageUrl({ course, person: learner, link, framed: true }));
  const work = await openWindow(learnerPage, "Open Interleave");
  await see(work).toHaveURL(`${site.url}/assignments/${assignmentId}`);
  await see(work.getByRole("heading", { level: 1 })).toHaveText(spinLock.title);
  expect(await database().enrollment.findMany({ where: { user: { email: learner.email } } })).toMatchObject([
    { courseId, role: "student" },
  ]);
  expect(await database().ltiResourceLink.findMany({ where: { assignmentId } })).toMatchObject([
    { externalId: link.id, lineItemUrl: link.lineItem!.url },
  ]);
  await learnerPage.goto(lms.launches.pageUrl({ course, person: learner, link: laterLink }), { waitUntil: "commit" });
  await see(learnerPage.getByRole("heading")).toHaveText("This assignment is not available");
  expect(await learnerPage.content()).not.toMatch(new RegExp(`Later|${laterId}`));
  await expectUsable(learnerPage, "not-available");

  const returning = await addAccount("Returning");
  const second = lms.model.enrol(course, { role: "student", name: "Returning", email: returning.email });
  lms.model.enrol(course, { role: "student", name: "New <student>", email: newEmail() });
  lms.trouble("members", "refuse", { times: 1 });
  await linking.getByRole("link", { name: "Sync the roster" }).click();
  await see(linking.getByText("The roster could not be read in full")).toBeVisible();
  await button(linking, "Read again").click();
  await linking.getByLabel("These are the same people").check();
  await expectUsable(linking, "sync");
  await button(linking, "Apply 2 changes").click();
  await see(linking.getByText("2 added, 0 changed, 0 dropped, 1 unchanged. New accounts need no")).toBeVisible();

  const arrived = await database().user.findUniqueOrThrow({ where: { email: learner.email } });
  for (const student of [arrived, returning]) await storeWork(student, assignmentId, fullMarks(spinLock));
  second.role = "observer";
  await setDeadlines(instructor, assignmentId, { gradesReleased: true });
  await visit(linking, `${site.url}/courses/${courseId}/lms`);
  await see(linking.getByText("2 · The grade would show what hidden tests gave")).toBeVisible();
  await expectUsable(linking, "grades");
  expect(lms.services.scores).toEqual([]);
  await button(linking, "Send grades with hidden tests").click();
  await vi.waitUntil(() => lms.rejections.length > 0 && lms.services.scores.length > 0, { timeout: 60_000 });
  expect(link.lineItem!.grades.get(learner.id)!.score).toBe(157.25);
  await linking.getByRole("link", { name: spinLock.title }).click();
  await see(linking.getByRole("row", { name: /Returning/ })).toContainText("422: User not found in course");
  await expectUsable(linking, "sent-grades");
  lms.rejections.length = 0;
  second.role = "student";
  await button(linking, "Send again for Returning").click();
  await see(linking.getByRole("row", { name: /Returning/ })).toContainText(/Sent\s*157.25 \/ 157.25/);
  expect(link.lineItem!.grades.get(second.id)!.score).toBe(157.25);
  await linking.goBack();

  await button(linking, "Unlink").click();
  await see(linking.getByText("This course is not linked.")).toBeVisible();
  await learnerPage.goto(lms.launches.pageUrl({ course, person: learner, link }), { waitUntil: "commit" });
  await see(learnerPage.getByRole("alert")).toContainText("is not linked to a course in Interleave");
  expect(lms.rejections).toEqual([]);
}, 300_000);

/** A Moodle that is registered by hand, with a linked course. */
async function linkedLms() {
  const lms = await startLms("moodle");
  const { jwksUrl: keysUrl, deploymentId, ...details } = lms.details;
  const body = { ...details, name: "Moodle", keysUrl, deploymentIds: deploymentId };
  const { id: platformId } = await (await call(adminCookie, "POST", "/admin/lms/platforms", body)).json();
  const [loginUrl, targetUrl, jwksUrl] = ["login", "launch", "jwks"].map((name) => `${site.url}/api/lti/${name}`);
  lms.registerByHand({
    loginUrl,
    targetUrl,
    jwksUrl,
    redirectUris: [targetUrl],
    deepLinkingUrl: `${targetUrl}?to=pick`,
  });
  const course = lms.model.addCourse();
  const { courseId, assignmentId } = await createCourse(spinLock);
  await database().ltiContext.create({
    data: { courseId, platformId, deploymentId, externalId: course.id, title: course.title },
  });
  const link = lms.model.addLink(course, { custom: { assignment: spinLock.name } });
  const launchOf = (person: Partial<Person> = {}): Launch => ({
    course,
    link,
    person: lms.model.enrol(course, { role: "student", name: "Learner", email: newEmail(), ...person }),
  });
  return { lms, platformId, courseId, launchOf, assignmentPath: `/assignments/${assignmentId}` };
}

const textOf = async (response: Response) => (await response.text()).replaceAll("&#39;", "'").replaceAll("&#34;", '"');

/** Follows our own redirects as a browser would, and tells where it ends and as whom. */
async function follow(first: Response, cookie: string) {
  let response = first;
  while (response.headers.get("Location")?.startsWith("/api/lti/")) {
    response = await site.request(response.headers.get("Location")!, undefined, {
      headers: { cookie },
      redirect: "manual",
    });
  }
  const session = response.headers.getSetCookie().find((line) => line.includes("session-token"));
  const user = session && (await (await call(session.split(";")[0], "GET", "/me")).json());
  return {
    status: response.status,
    path: response.headers.get("Location"),
    text: await textOf(response),
    user,
    session: session?.split(";")[0],
    cookie,
  };
}

async function open(lms: Lms, launch: Launch, session?: string) {
  const { post, cookie } = await lms.launches.prepare(launch);
  return follow(await post(), session ? `${cookie}; ${session}` : cookie);
}

const ASKS = { path: expect.stringMatching(/^\/lti\?launch=/), user: undefined };
const refusal = (cause: string) => ({ path: null, text: expect.stringContaining(cause), user: undefined });
const queryOf = ({ path }: { path: string | null }) => path!.slice(path!.indexOf("?"));

async function joinAs(asked: Awaited<ReturnType<typeof open>>, session: string, body = {}) {
  return call(`${asked.cookie}; ${session}`, "POST", `/lti/join${queryOf(asked)}`, body);
}

describe("with a linked course", () => {
  let lms: Lms, platformId: string, courseId: string, assignmentPath: string;
  let launchOf: (person?: Partial<Person>) => Launch;
  beforeAll(async () => void ({ lms, platformId, courseId, launchOf, assignmentPath } = await linkedLms()));

  const now = Math.floor(Date.now() / 1000);
  test.for<[string, Partial<Launch>]>([
    ["signature is not the LMS's", { flaw: "forged" }],
    ["a key that the LMS does not publish", { flaw: "unknown-key" }],
    ["not signed with RS256", { flaw: "unsigned" }],
    ["has expired", { flaw: "expired" }],
    ["dated in the future", { claims: { iat: now + 3600, exp: now + 7200 } }],
    ['"exp" is missing', { claims: { exp: undefined } }],
    ['"iss" is missing or wrong', { claims: { iss: "https://other.invalid" } }],
    ['"aud" is missing or wrong', { claims: { aud: "other" } }],
    ["meant for another tool", { claims: { azp: "other" } }],
    ["nonce belongs to another login", { claims: { nonce: randomUUID() } }],
    ["deployment ID &#60;b&#62; is not registered", { claims: { [`${LTI}deployment_id`]: "<b>" } }],
    ['"version"', { claims: { [`${LTI}version`]: "1.1" } }],
    ['"message_type"', { claims: { [`${LTI}message_type`]: "Other" } }],
    ['"resource_link"', { claims: { [`${LTI}resource_link`]: undefined } }],
    ['"sub"', { claims: { sub: undefined } }],
    ["leads to https://other.invalid", { claims: { [`${LTI}target_link_uri`]: "https://other.invalid/" } }],
    [
      "not among its registered origins",
      {
        deepLinking: true,
        claims: {
          [`${DEEP_LINKING}deep_linking_settings`]: {
            deep_link_return_url: "https://other.invalid/",
            accept_types: ["ltiResourceLink"],
          },
        },
      },
    ],
  ])("a launch is refused: %s", async ([cause, flaw]) => {
    const launch = { ...launchOf(), ...flaw };
    expect(await open(lms, launch)).toMatchObject(refusal(cause));
    expect(await database().user.count({ where: { email: launch.person.email } })).toBe(0);
  });

  test("a launch works once, and only in the browser that began it", async () => {
    const { post, cookie, fields } = await lms.launches.prepare(launchOf());
    const [taken, replayed] = (await Promise.all([post(), post()])).sort((a, b) => a.status - b.status);
    expect(await follow(replayed, cookie)).toMatchObject(refusal("has already been used"));
    const othersCookie = (await lms.launches.prepare(launchOf())).cookie;
    for (const wrong of ["", othersCookie, `${cookie.split("=")[0]}=${othersCookie.split("=")[1]}`]) {
      expect(await follow(taken, wrong)).toMatchObject(refusal("began in another browser"));
    }
    expect(await follow(taken, cookie)).toMatchObject({ path: assignmentPath, user: { name: "Learner" } });
    expect(await follow(taken, cookie)).toMatchObject(refusal("has already been used"));
    const body = new URLSearchParams({ ...fields, state: `x${fields.state}` });
    const response = await site.request("/api/lti/launch", undefined, { method: "POST", body });
    expect(await textOf(response)).toContain("its state is wrong");
  });

  test("an email opens no account, until its owner has signed in once", async () => {
    const account = await addAccount("Owner", memberOf(courseId, "student"));
    const launch = launchOf({ email: account.email.toUpperCase() });
    const asked = await open(lms, launch);
    expect(asked).toMatchObject(ASKS);
    const insist = new Response(null, { headers: { Location: `/api/lti/arrive${queryOf(asked)}&account=new` } });
    expect(await follow(insist, asked.cookie)).toMatchObject(ASKS);
    const session = await sessionOf(account);
    expect((await joinAs({ ...asked, cookie: "a=b" }, session)).status).toBe(403);
    expect(await (await joinAs(asked, adminCookie)).text()).toContain("under another account");
    expect((await joinAs(asked, session)).status).toBe(204);
    expect(await open(lms, launch)).toMatchObject({ path: assignmentPath, user: { id: account.id } });
    const second = await open(lms, launchOf({ email: account.email }));
    expect(await (await joinAs(second, session)).text()).toContain("already joined to someone else");

    const instructor = await addAccount("Instructor", memberOf(courseId, "instructor"));
    const token = (await issueMemberLink(instructor, courseId, account.id)).url.split("#")[1];
    expect((await call("", "POST", "/links/redeem", { token, password: PASSWORD })).ok).toBe(true);
    expect(await open(lms, launch)).toMatchObject(ASKS);
  });

  test("nor does it open one that a roster made", async () => {
    const { email } = await addAccount("Invited", { ...memberOf(courseId, "student"), passwordHash: null });
    const asked = await open(lms, launchOf({ email }));
    expect(asked).toMatchObject(ASKS);
    const page = await site.request(asked.path!, undefined, { headers: { cookie: asked.cookie } });
    expect(await page.text()).toContain("Ask your instructor to sync the roster");
  });

  test("a student with no email chooses a new account, and comes back to it", async () => {
    const launch = launchOf({ email: undefined });
    const asked = await open(lms, launch);
    expect(asked).toMatchObject(ASKS);
    const choice = new Response(null, { headers: { Location: `/api/lti/arrive${queryOf(asked)}&account=new` } });
    const { user } = await follow(choice, asked.cookie);
    expect(user.email).toMatch(/@lms\.invalid$/);
    expect(await open(lms, launch)).toMatchObject({ path: assignmentPath, user: { id: user.id } });
  });

  test("a dropped student stays dropped", async () => {
    const launch = launchOf();
    const { user } = await open(lms, launch);
    await database().enrollment.updateMany({ where: { userId: user.id }, data: { droppedAt: new Date() } });
    expect(await open(lms, launch)).toMatchObject(refusal("You were dropped"));
  });

  test("whoever only claimed an email loses its account once that is staff's, or its owner signs in", async () => {
    const [first, second] = [launchOf(), launchOf()];
    const [{ user: promoted }, { user: owned }] = [await open(lms, first), await open(lms, second)];
    await database().enrollment.updateMany({ where: { userId: promoted.id }, data: { role: "ta" } });
    expect(await open(lms, first)).toMatchObject(ASKS);
    await findUserByIdentity("https://sso.invalid", { sub: "owner", email: owned.email, email_verified: true });
    expect(await open(lms, second)).toMatchObject(ASKS);
  });

  test("nor do their session and token gain the role, even once they have moved to an account of their own", async () => {
    const launch = launchOf();
    const { user, session } = await open(lms, launch);
    const { token } = await (await call(session!, "POST", "/me/tokens", { name: "Kept" })).json();
    const statuses = async () => [
      (await call(session!, "GET", "/me")).status,
      (await site.request("/api/v1/me", token)).status,
    ];
    expect(await statuses()).toEqual([200, 200]);
    const { link } = await createCourseFor(admin, {
      title: "Taught",
      instructor: { email: user.email, name: "Owner" },
    });
    expect(link).not.toBeNull();
    expect(await statuses()).toEqual([401, 401]);
    const own = await addAccount("Claimant", memberOf(courseId, "student"));
    expect((await joinAs(await open(lms, launch), await sessionOf(own))).status).toBe(204);
    expect(await statuses()).toEqual([401, 401]);
  });

  test("a token connects no LMS, and a change of password disconnects it", async () => {
    const account = await addAccount("Owner", memberOf(courseId, "student"));
    const launch = launchOf({ email: account.email });
    const [asked, session] = [await open(lms, launch), await sessionOf(account)];
    const init = { method: "POST", headers: { cookie: asked.cookie }, body: "{}" };
    const byToken = await site.request(
      `/api/v1/lti/join${queryOf(asked)}`,
      await issueToken(database(), account.id),
      init,
    );
    expect(await byToken.text()).toContain("An API token cannot connect");
    expect((await joinAs(asked, session)).status).toBe(204);
    expect((await call(session, "PUT", "/me/password", { current: PASSWORD, password: `${PASSWORD}!` })).ok).toBe(true);
    expect(await open(lms, launch)).toMatchObject(ASKS);
  });

  test("a registration that is in use cannot be turned into another LMS's", async () => {
    const other = { issuer: "https://other.invalid", clientId: "other" };
    expect((await call(adminCookie, "PATCH", `/admin/lms/platforms/${platformId}`, other)).status).toBe(409);
  });

  test("a login's state expires", async () => {
    vi.stubEnv("AUTH_SECRET", "that of this process, whose clock the test sets");
    const { issuer: iss, clientId: client_id } = lms.details;
    const { url } = await beginLogin({ iss, client_id, login_hint: "1", target_link_uri: siteUrl() });
    const state = new URL(url).searchParams.get("state")!;
    expect((await readState(state)).platform.id).toBe(platformId);
    vi.setSystemTime(Date.now() + (LOGIN_SECONDS + 1) * 1000);
    await expect.soft(readState(state)).rejects.toThrow("This launch has expired");
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });

  test("a teacher there is nobody here, and can link only a course that they teach", async () => {
    const account = await addAccount("Outsider");
    const session = await sessionOf(account);
    const launch = launchOf({ role: "instructor" });
    expect((await joinAs(await open(lms, launch), session)).status).toBe(204);
    expect(await open(lms, launch)).toMatchObject(refusal("Only students join"));
    expect(await open(lms, { ...launch, deepLinking: true })).toMatchObject(refusal("is not an instructor"));
    const unlinked = await open(lms, { ...launch, course: lms.model.addCourse() });
    expect((await joinAs(unlinked, session, { courseId })).status).toBe(404);
    expect(await database().enrollment.count({ where: { userId: account.id } })).toBe(0);
  });

  test("only the platform may frame our pages, and a stranger cannot plant a launch through Deep Linking", async () => {
    const { fields } = await lms.launches.prepare({ ...launchOf({ role: "instructor" }), deepLinking: true });
    const stranger = { Origin: "https://other.invalid", "Sec-Fetch-Site": "cross-site" };
    const post = (name: string, values: Record<string, string>, headers = {}) =>
      site.request(`/api/lti/${name}`, undefined, { method: "POST", body: new URLSearchParams(values), headers });
    const page = await post("launch", fields, stranger);
    expect(page.headers.get("Content-Security-Policy")).toContain(`form-action 'self' ${lms.url};`);
    expect(page.headers.get("Content-Security-Policy")!.split("frame-ancestors ")[1]).toBe(lms.url);
    const hidden = [...(await page.text()).matchAll(/name="(launch|proof)" value="(.*?)"/g)];
    const form = { ...Object.fromEntries(hidden.map(([, name, value]) => [name, value])), do: "link" };
    expect(await textOf(await post("pick", form, stranger))).toContain("Another site may link");
    expect(await textOf(await post("pick", { ...form, proof: "x" }))).toContain("does not come from a launch");
    expect(await textOf(await post("pick", form))).toContain("did not confirm that this came from the LMS");
    expect((await site.request("/sign-in")).headers.get("Content-Security-Policy")).toContain("frame-ancestors 'none'");
  });

  test("a request to a platform is bounded", async () => {
    const ask = (options = {}, origins = [lms.url]) => requestPlatform(origins, `${lms.url}/keys`, options);
    await expect(ask({}, [site.url])).rejects.toThrow("not among its registered origins");
    await expect(ask({ maxBytes: 100 })).rejects.toThrow("larger than the limit");
    lms.trouble("keys", { status: 302, headers: { Location: site.url }, body: "" }, { times: 1 });
    await expect(ask()).rejects.toThrow("redirected to another site");
    lms.trouble("keys", "hang", { times: 1 });
    await expect(ask({ timeoutMs: 100 })).rejects.toThrow("did not answer within 0.1 s");
    lms.recover();
  });

  test("disabling a platform stops its launches, also those under way", async () => {
    const { post, cookie } = await lms.launches.prepare(launchOf());
    const taken = await post();
    await call(adminCookie, "PATCH", `/admin/lms/platforms/${platformId}`, { enabled: false });
    expect(await follow(taken, cookie)).toMatchObject(refusal("has disabled launches from Moodle"));
    await expect(open(lms, launchOf())).rejects.toThrow("has disabled launches from Moodle");
  });
});

test("a platform's keys are kept, fetched again at a bounded rate once rotated, and waited for only so long", async () => {
  const { lms, launchOf, assignmentPath: path } = await linkedLms();
  const fetches = () => lms.requests.filter((endpoint) => endpoint === "keys").length;
  for (let time = 0; time < 2; time++) expect(await open(lms, launchOf())).toMatchObject({ path });
  expect(fetches()).toBe(1);

  const began = Date.now();
  lms.rotateKeys();
  lms.rotateKeys();
  await vi.waitFor(async () => expect(await open(lms, launchOf())).toMatchObject({ path }), {
    timeout: 30_000,
    interval: 500,
  });
  for (let time = 0; time < 5; time++) await open(lms, { ...launchOf(), flaw: "unknown-key" });
  expect(fetches()).toBeLessThanOrEqual(2 + (Date.now() - began) / PAUSE_BETWEEN_FETCHES);

  lms.trouble("keys", "hang");
  await vi.waitFor(
    async () =>
      expect(await open(lms, { ...launchOf(), flaw: "unknown-key" })).toMatchObject(
        refusal("did not answer within 5 s"),
      ),
    { timeout: 30_000, interval: 1000 },
  );
  expect(await open(lms, launchOf())).toMatchObject({ path });
});

test("our private key is useless without the site's secret", async () => {
  const published = await (await site.request("/api/lti/jwks")).json();
  expect(Object.keys(published.keys[0]).sort()).toEqual(["alg", "e", "kid", "kty", "n", "use"]);
  vi.stubEnv("AUTH_SECRET", "that of a site which restored our backup");
  expect((await readPublicKeys()).keys[0].kid).not.toBe(published.keys[0].kid);
  vi.unstubAllEnvs();
  expect(await (await site.request("/api/lti/jwks")).json()).toEqual(published);
});
