import { once } from "node:events";
import { createServer, request as httpRequest, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { expect as playwrightExpect, type Browser } from "@playwright/test";
import { beforeAll, expect, test } from "vitest";
import { listen, LOOPBACK } from "../../cli/serve/ports.ts";
import { changePassword } from "../../server/accounts/own-account.ts";
import { TRIES, trySignIn } from "../../server/accounts/password-tries.ts";
import { hashSecret } from "../../server/accounts/secrets.ts";
import { issueToken } from "../../server/accounts/tokens.ts";
import { MAX_OPEN_STREAMS } from "../../server/limits/open-streams.ts";
import { RATES } from "../../server/limits/rates.ts";
import { database } from "../../server/storage/database.ts";
import { MAX_UNFINISHED } from "../../server/submissions/queue-limit.ts";
import { chromiumPath, fillSignIn, launchChromium, signIn } from "../support/browser.ts";
import { enrol, useDatabase } from "../support/database.ts";
import { storeWork } from "../support/graded-work.ts";
import { afterFile } from "../support/scratch.ts";
import { pauseWorker, startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 60_000 });
const browserTest = test.skipIf(!chromiumPath);

let site: Site;
let browser: Browser;
let assignmentId: string;
let submissionsPath: string;

beforeAll(async () => {
  site = await startSite();
  pauseWorker(site);
  useDatabase(site.databaseUrl());
  assignmentId = site.demo().assignments["spin-lock"];
  submissionsPath = `/api/v1/assignments/${assignmentId}/submissions`;
  if (chromiumPath) browser = await launchChromium();
});

/** The hash is of no password, and costs next to nothing to check. */
async function newStudent() {
  const student = await enrol(site.demo().courseId, "student");
  await database().user.update({
    where: { id: student.id },
    data: { passwordHash: `scrypt$16$8$1$s$${"A".repeat(43)}` },
  });
  return { ...student, token: await issueToken(database(), student.id) };
}

/** Stands for failures that would each take a full hash to make. */
async function haveFailed(points: number, ...parts: string[]) {
  const row = { key: `rlflx:${hashSecret(JSON.stringify(parts))}`, points, expire: Date.now() + 600_000 };
  await database().rateLimit.upsert({ where: { key: row.key }, create: row, update: row });
}

async function signInByRoute(email: string, password: string, headers = {}) {
  const csrf = await site.request("/api/auth/csrf");
  const cookie = csrf.headers.getSetCookie().map((line) => line.split(";")[0]);
  return site.request("/api/auth/callback/credentials", undefined, {
    method: "POST",
    headers: { cookie: cookie.join("; "), ...headers },
    body: new URLSearchParams({ ...(await csrf.json()), email, password }),
    redirect: "manual",
  });
}

const post = (path: string, token: string | undefined, body: object) =>
  site.request(path, token, { method: "POST", body: JSON.stringify(body) });

async function expectHeldBack(response: Response, message: string) {
  expect([response.status, await response.json()]).toEqual([
    429,
    { error: "too-many", message: expect.stringMatching(`${message}.* Try again in `) },
  ]);
  expect(Number(response.headers.get("Retry-After"))).toBeGreaterThan(0);
}

const outcomes = async (count: number, attempt: () => Promise<unknown>) =>
  (await Promise.allSettled(Array.from({ length: count }, attempt))).map((outcome) =>
    outcome.status === "fulfilled" ? "tried" : outcome.reason.kind,
  );

test("guesses are counted across processes, however they are sent, and whatever address they claim", async () => {
  const { email } = await newStudent();
  const sentTogether = await outcomes(25, () => trySignIn(` ${email.toUpperCase()}`, "guess", { address: LOOPBACK }));
  expect(sentTogether.filter((outcome) => outcome === "tried")).toHaveLength(TRIES.each);
  await expectHeldBack(await signInByRoute(email, "guess", { "X-Forwarded-For": "192.0.2.1" }), "Too many sign-ins");
  const claims = { "X-Interleave-Address": "192.0.2.1", "X-Auth-Return-Redirect": "1" };
  await expectHeldBack(await signInByRoute(email, "guess", claims), "Too many sign-ins");

  await haveFailed(TRIES.each - 1, "sign-in", "nobody@example.edu", "0", LOOPBACK);
  expect((await signInByRoute("nobody@example.edu", "guess")).status).toBe(302);
  await expectHeldBack(await signInByRoute("nobody@example.edu", "guess"), "Too many sign-ins");
});

test("guesses from many addresses leave each fewer tries, and the owner can still sign in", async () => {
  const { email } = await newStudent();
  for (let n = 0; n < TRIES.account; n++) await trySignIn(email, "guess", { address: `192.0.2.${n % 10}` });
  const fresh = await outcomes(5, () => trySignIn(email, "guess", { address: "198.51.100.1" }));
  expect(fresh.filter((outcome) => outcome === "tried")).toHaveLength(TRIES.eachUnderAttack);

  const { ta } = site.demo().accounts;
  await haveFailed(10_000, "account", ta.email, "0");
  const cookies = (await signInByRoute(ta.email, ta.password)).headers.getSetCookie();
  expect(cookies.find((line) => line.startsWith("authjs.session-token"))).toMatch(/HttpOnly.*SameSite=lax/i);
});

test("an address that fails at many accounts is held back, but for browsers that are known", async () => {
  const [{ email }, address] = [await newStudent(), "203.0.113.1"];
  await haveFailed(TRIES.address - 1, "address", address);
  expect(await trySignIn(email, "guess", { address })).toBeNull();
  await expect(trySignIn(email, "guess", { address })).rejects.toThrow("from your network");
  expect(await trySignIn(email, "guess", { address, browser: "known" })).toBeNull();
});

test("the current password and links cannot be guessed at will", async () => {
  const student = await newStudent();
  const changes = await outcomes(12, () =>
    changePassword(student, { current: "guess", password: "a long new password" }),
  );
  expect(changes.sort()).toEqual([...Array(TRIES.each).fill("invalid"), "too-many", "too-many"]);

  const inspect = () => post("/api/v1/links/inspect", undefined, { token: "guess" });
  await outcomes(RATES.badLinks.perMinute, async () => (await inspect()).text());
  await expectHeldBack(await inspect(), "links that do not work");
});

test("a rate is one person's, and using it up leaves them their submissions", async () => {
  const [{ token }, other] = [await newStudent(), await newStudent()];
  const run = (as: string) => post("/api/v1/assignments/none/runs", as, {});
  await outcomes(RATES.runs.perMinute - 1, async () => (await run(token)).text());
  expect((await run(token)).status).toBe(404);
  await expectHeldBack(await run(token), "Too many runs");
  expect((await run(other.token)).status).toBe(404);
  expect((await post(submissionsPath, token, { source: "class A {}" })).status).toBe(202);
});

test("unfinished submissions and open streams are capped, and a closed stream frees its place", async () => {
  const student = await newStudent();
  await Promise.all(Array.from({ length: MAX_UNFINISHED - 1 }, () => storeWork(student, assignmentId)));
  const { id } = await (await post(submissionsPath, student.token, { source: "class A {}" })).json();
  await expectHeldBack(await post(submissionsPath, student.token, { source: "class B {}" }), "still waiting");

  const follow = () => site.request(`/api/v1/submissions/${id}/events`, student.token);
  const streams = await Promise.all(Array.from({ length: MAX_OPEN_STREAMS }, follow));
  expect(new Set(streams.map(({ status }) => status))).toEqual(new Set([200]));
  await expectHeldBack(await follow(), "already following");
  for (const { body } of streams) await body!.cancel();
  await expect.poll(() => follow().then(({ status, body }) => body!.cancel().then(() => status))).toBe(200);
});

test("a body past its limit is refused before it ends, and one that says so before it begins", async () => {
  async function statusOf(path: string, headers: object, start = "") {
    const authorization = `Bearer ${site.demo().accounts.student.token}`;
    const request = httpRequest(site.url + path, { method: "POST", headers: { authorization, ...headers } });
    request.on("error", () => undefined).flushHeaders();
    request.write(start);
    const [{ statusCode }] = (await once(request, "response")) as [IncomingMessage];
    request.destroy();
    return statusCode;
  }
  for (const path of [submissionsPath, "/api/v1/links/redeem", "/api/auth/callback/credentials", "/sign-in"]) {
    expect(await statusOf(path, { "Content-Length": 1_000_001 }), path).toBe(413);
  }
  expect(await statusOf(submissionsPath, {}, "x".repeat(1_000_001))).toBe(413);
  expect(await statusOf("/api/auth/callback/credentials", {}, "x".repeat(64_001))).toBe(413);
});

test("a request to change protocol is answered like any other", async () => {
  // Next would begin to take such requests after its first of any kind.
  await site.request("/api/health");
  const headers = { connection: "upgrade", upgrade: "websocket" };
  const asking = httpRequest(`${site.url}/_next/static/none.js`, { headers, signal: AbortSignal.timeout(60_000) });
  const [answer] = (await once(asking.end(), "response")) as [IncomingMessage];
  expect(answer.resume().statusCode).toBe(404);
});

test("pages, replies and downloads carry the security headers, and each page a nonce of its own", async () => {
  const { courseId, accounts } = site.demo();
  const nonces = new Set<string>();
  for (const path of ["/sign-in", "/missing", "/api/v1/me", `/api/v1/courses/${courseId}/grades?format=csv`]) {
    const response = await site.request(path, accounts.instructor.token);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-security-policy": expect.stringContaining("base-uri 'none'; object-src 'none'; frame-ancestors 'none'"),
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-resource-policy": "same-origin",
    });
    const [policy, text] = [response.headers.get("Content-Security-Policy")!, await response.text()];
    if (path.startsWith("/api")) expect(policy).toContain("default-src 'none'");
    else {
      const nonce = /script-src 'self' 'nonce-([^']+)';/.exec(policy)![1];
      nonces.add(nonce);
      for (const [tag] of text.matchAll(/<script(?![^>]* src=)[^>]*>/g)) expect(tag).toContain(`nonce="${nonce}"`);
    }
  }
  expect(nonces.size).toBe(2);
});

browserTest("the form shows the wait, and a neighbour's guesses do not lock a known browser out", async () => {
  const { email, password } = site.demo().accounts.instructor;
  const page = await browser.newPage();
  await signIn(page, site, "instructor");
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.waitForURL("**/sign-in");
  await haveFailed(TRIES.each, "sign-in", email, "0", LOOPBACK);
  await fillSignIn(page, email, password);
  await page.getByRole("heading", { name: "Your courses" }).waitFor();

  await page.context().clearCookies();
  await page.goto(site.url);
  await fillSignIn(page, email, password);
  await see(page.getByText("Too many sign-ins with this email have failed. Try again in 10 minutes.")).toBeVisible();
  await page.close();
});

browserTest("another origin can link to the site, and can neither act in it, read it nor frame it", async () => {
  const foreign = createServer((_, response) => response.setHeader("Content-Type", "text/html").end("<body>Other"));
  await listen(foreign, LOOPBACK, 0);
  afterFile(() => foreign.close().closeAllConnections());
  const { port } = foreign.address() as AddressInfo;
  const { student, ta } = site.demo().accounts;
  const page = await browser.newPage();
  await signIn(page, site, "student");
  // Only a page that the server rendered has its action's id in the form.
  await page.reload();

  const injected = `<img src="/missing.png" onerror="document.title = 'ran'">`;
  const violated = await page.evaluate((html) => {
    document.body.insertAdjacentHTML("beforeend", html);
    return new Promise((resolve) => addEventListener("securitypolicyviolation", (e) => resolve(e.violatedDirective)));
  }, injected);
  expect(violated).toBe("script-src-attr");

  // Each of these would work if it came from our own pages.
  const signOut = await page.locator("header input[name^='$ACTION_ID']").getAttribute("name");
  const csrfToken: string = await page.evaluate(async () => (await (await fetch("/api/auth/csrf")).json()).csrfToken);
  const encoded = "application/x-www-form-urlencoded";
  const forms: [string, string, Record<string, string>, number][] = [
    ["/", "multipart/form-data", { [signOut!]: "" }, 403],
    ["/api/auth/signout", encoded, { csrfToken }, 403],
    ["/api/auth/callback/credentials", encoded, { csrfToken, email: ta.email, password: ta.password }, 403],
    [submissionsPath, "text/plain", { '{"source":"class A {} //': '"}' }, 401],
  ];

  // The first is another port of the same site, to which the browser does send our cookies.
  for (const origin of [`http://${LOOPBACK}:${port}`, `http://localhost:${port}`]) {
    for (const [path, enctype, fields, status] of forms) {
      await page.goto(origin);
      const form = { method: "post", action: site.url + path, enctype };
      const answer = page.waitForResponse(form.action);
      await page.evaluate(
        ([attributes, values]) => {
          const element = document.body.appendChild(Object.assign(document.createElement("form"), attributes));
          for (const [name, value] of Object.entries(values)) {
            element.append(Object.assign(document.createElement("input"), { name, value }));
          }
          element.submit();
        },
        [form, fields],
      );
      expect((await answer).status(), `${origin} to ${path}`).toBe(status);
      await page.waitForURL(form.action);
    }

    await page.goto(origin);
    const fetched = await page.evaluate(
      ([url, path]) => {
        const write = { method: "POST", body: '{"source":"class A {}"}', credentials: "include" } as const;
        const tries = [
          fetch(url + path, { ...write, mode: "no-cors" }),
          fetch(url + path, { ...write, headers: { "X-Interleave-Page": "1" } }),
          fetch(`${url}/api/v1/me`, { credentials: "include" }),
          fetch(`${url}/api/v1/me`, { credentials: "include", mode: "no-cors" }),
        ];
        return Promise.all(
          tries.map((answer) =>
            answer.then(
              () => "answered",
              () => "blocked",
            ),
          ),
        );
      },
      [site.url, submissionsPath],
    );
    expect(fetched).toEqual(Array(4).fill("blocked"));

    await page.setContent(`<iframe src="${site.url}"></iframe><a href="${site.url}/account">Account</a>`);
    expect(page.frames()[1].url()).not.toContain(site.url);
    await page.getByRole("link").click();
    await see(page.getByRole("main")).toContainText(student.email);
  }
  expect(await database().submission.count({ where: { user: { email: student.email } } })).toBe(0);
  await page.close();
});
