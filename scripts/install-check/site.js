import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CORRECT } from "./grader.js";
import { start, step } from "./steps.js";

/** @returns {Promise<number>} */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * @param {string} what
 * @param {() => boolean | Promise<boolean>} holds
 * @returns {Promise<void>}
 */
async function until(what, holds) {
  for (const deadline = Date.now() + 180_000; !(await holds()); await sleep(250))
    assert.ok(Date.now() < deadline, `Gave up waiting for ${what}.`);
}

/**
 * @param {string} url
 * @param {RequestInit} [init]
 * @returns {Promise<Response>}
 */
async function request(url, init) {
  const response = await fetch(url, { redirect: "manual", ...init });
  if (response.status >= 400) assert.fail(`${url} answered ${response.status}: ${await response.text()}`);
  return response;
}

/**
 * Loads the sign-in page with all that it names, and sends its form as a browser without scripts would.
 * @param {string} url
 * @param {{ email: string, password: string }} account
 * @returns {Promise<string>} The session's cookies.
 */
async function signIn(url, { email, password }) {
  const page = await (await request(`${url}/sign-in`)).text();
  for (const [ending, type] of [
    [".css", /css/],
    [".js", /javascript/],
  ]) {
    const paths = [...page.matchAll(/(?:href|src)="(\/_next\/[^"]+)"/g)]
      .map(([, path]) => path)
      .filter((path) => path.endsWith(ending));
    assert.ok(paths.length > 0, `The sign-in page names no ${ending} file.`);
    for (const path of paths) {
      const response = await request(url + path);
      assert.match(response.headers.get("content-type") ?? "", type);
      assert.ok(await response.text(), `${path} is empty.`);
    }
  }
  const body = new FormData();
  for (const [, name, value = ""] of page.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g))
    body.append(name, value.replaceAll("&quot;", '"'));
  body.append("email", email);
  body.append("password", password);
  const response = await request(`${url}/sign-in`, { method: "POST", body, headers: { Origin: url } });
  assert.equal(response.status, 303);
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

/**
 * @param {string} url
 * @param {import("../../server/demo/demo-course.ts").Demo} demo
 * @param {boolean} sandboxed
 * @returns {Promise<void>}
 */
async function useSite(url, { accounts, assignments, courseId }, sandboxed) {
  /** @type {(path: string, body?: object) => Promise<any>} */
  const api = async (path, body) => {
    const headers = { Authorization: `Bearer ${accounts.instructor.token}` };
    const post = body && { method: "POST", body: JSON.stringify(body) };
    return (await request(`${url}/api/v1${path}`, { headers, ...post })).json();
  };
  const assignment = `/assignments/${assignments["spin-lock"]}`;
  const source = readFileSync(CORRECT, "utf8");

  const cookie = await step("the sign-in page has its styles and scripts, and signs in", () =>
    signIn(url, accounts.instructor),
  );
  await step("the new-assignment page lists the catalog", async () => {
    const page = await request(`${url}/courses/${courseId}/new-assignment`, { headers: { cookie } });
    assert.match(await page.text(), /work-stealing-deque/);
  });
  await step("the editor finds an error", async () => {
    const mistaken = `const count: number = "one";\n${source}`;
    const { errors } = await api(`${assignment}/editor`, { ask: "errors", source: mistaken, position: 0 });
    assert.match(errors[0].message, /not assignable to type 'number'/);
  });
  await step(
    `a submission is graded ${sandboxed ? "in bubblewrap" : "WITHOUT bubblewrap, which is not installed"}`,
    async () => {
      const path = `/submissions/${(await api(`${assignment}/submissions`, { source })).id}`;
      await until("the grade", async () => /graded|error/.test((await api(path)).status));
      const { status, score, message } = await api(path);
      assert.deepEqual({ status, score }, { status: "graded", score: 100 }, message);
    },
  );
}

/**
 * @param {string} command
 * @param {string} project
 * @returns {Promise<void>}
 */
export async function checkSite(command, project) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const sandboxed = spawnSync("bwrap", ["--version"]).status === 0;
  const settings = { PORT: String(port), INTERLEAVE_SANDBOX: sandboxed ? "required" : "auto" };
  const { child, printed, stop } = start(command, ["serve"], project, settings);
  try {
    await step("interleave serve starts", () =>
      until("the site", () => {
        assert.equal(child.exitCode ?? child.signalCode, null, "It ended.");
        return printed.stdout.includes(`Interleave is ready at ${url}`);
      }),
    );
    await useSite(url, JSON.parse(readFileSync(join(project, ".data/demo.json"), "utf8")), sandboxed);
  } catch (error) {
    console.error(printed.stdout + printed.stderr);
    throw error;
  } finally {
    await stop();
  }
}
