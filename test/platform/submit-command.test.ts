import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";
import { scratchFolder } from "../support/scratch.ts";
import { pauseWorker, startSite, type Site } from "../support/site.ts";

let site: Site;
let id: string;
const home = scratchFolder();
const work = scratchFolder();

beforeAll(async () => {
  site = await startSite();
  id = site.demo().assignments["spin-lock"];
  cpSync(join(packageRoot, "test/corpus/lock-test-and-set.ts"), join(work, "lock.ts"));
  writeFileSync(join(work, "solution.ts"), 'export { default } from "./lock";');
  writeFileSync(join(work, "notes.md"), "");
});

function submit(args: string[], token = site.demo().accounts.student.token) {
  const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home, INTERLEAVE_TOKEN: token };
  const command = [join(packageRoot, "bin/interleave.js"), "submit", ...args];
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, command, { cwd: work, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

const to = (origin = site.url) => ["--to", `${origin}/assignments/${id}`];
const refusal = (pattern: RegExp) => ({ status: 2, stdout: "", stderr: expect.stringMatching(pattern) });

async function submissionCount() {
  return (await (await site.request(`/api/v1/assignments/${id}`, site.demo().accounts.student.token)).json())
    .submissionCount;
}

async function setTerms(terms: object) {
  const init = { method: "PATCH", body: JSON.stringify(terms) };
  const response = await site.request(
    `/api/v1/assignments/${id}/deadlines`,
    site.demo().accounts.instructor.token,
    init,
  );
  expect(response.status, await response.text()).toBe(200);
}

async function serve(handle: Parameters<typeof createServer>[1]) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test("sends a folder, and prints the result", async () => {
  const { status, stdout, stderr } = await submit(["--to", site.url, "--assignment", "spin-lock"]);
  expect(stderr).toMatch(/^Left out: notes\.md.*\nSubmitting lock\.ts and solution\.ts to .*\nReceived: http/);
  expect(stdout).toMatch(/^proved +One thread gets the lock[^]*\nScore: (\d+) \/ \1\n/);
  expect(status).toBe(0);
});

test("says what is wrong with a token or an assignment", async () => {
  expect(await submit(to(), "wrong")).toMatchObject(refusal(/does not know the token in INTERLEAVE_TOKEN.*\/account/));
  expect(await submit(to(), "")).toMatchObject(refusal(/^Submitting needs a token/));
  expect(await submit(["--to", site.url, "--assignment", "spinlock"])).toMatchObject(refusal(/Yours are: .*spin-lock/));
  expect(await submit(["--to", `${site.url}/assignments/${site.demo().courseId}`])).toMatchObject(
    refusal(/has no such assignment/),
  );
});

test("does not follow a redirect", async () => {
  let isReached = false;
  const other = await serve((_, response) => ((isReached = true), response.end()));
  const origin = await serve((_, response) => response.writeHead(307, { Location: other }).end());
  expect(await submit(to(origin))).toMatchObject(refusal(/redirects to .* A token is never sent on/));
  expect(isReached).toBe(false);
});

test("an answer that is lost costs no second attempt, in the same command or the next", async () => {
  const keys: unknown[] = [];
  const origin = await serve(async (request, response) => {
    const { method, headers } = request;
    const key = headers["idempotency-key"] as string;
    const post = method === "POST" && { method, body: await buffer(request), headers: { "Idempotency-Key": key } };
    const answer = await site.request(request.url!, site.demo().accounts.student.token, post || {});
    const text = await answer.text();
    if (post) keys.push(key);
    if (post && keys.length === 1) response.destroy();
    else if (post && keys.length === 2) response.writeHead(503, { "Retry-After": "60" }).end();
    else response.writeHead(answer.status).end(text);
  });
  const before = await submissionCount();
  expect(await submit(to(origin))).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/Trying again…\n.*may not have arrived\. Run the same command again/),
  });
  expect((await submit(to(origin))).status).toBe(0);
  expect([keys.length, new Set(keys).size, await submissionCount()]).toEqual([3, 1, before + 1]);
});

test("with no worker, it says that the work is safe", async () => {
  pauseWorker(site);
  expect(await submit(["lock.ts", ...to(), "--wait", "1"])).toMatchObject({
    status: 4,
    stderr: expect.stringMatching(/No grader has taken it yet\. You need not submit again\. .*\/submissions\//),
  });
});

test("asks before it is late, and names the limit that stops it", async () => {
  const daysFromNow = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 16);
  await setTerms({ dueAt: daysFromNow(-2), lateUntil: daysFromNow(2) });
  const before = await submissionCount();
  expect(await submit(to())).toMatchObject(
    refusal(/is \d days late.*\nNothing was submitted\. To submit late, add --yes/),
  );
  expect(await submissionCount()).toBe(before);
  await submit([...to(), "--yes", "--wait", "0"]);
  expect(await submissionCount()).toBe(before + 1);

  await setTerms({ attemptLimit: 1 });
  expect(await submit(to())).toMatchObject(refusal(/Nothing was submitted\. You have no attempts left/));
  await setTerms({ attemptLimit: null, lateUntil: daysFromNow(-1) });
  expect(await submit(to())).toMatchObject(refusal(/Nothing was submitted\. This assignment closed on/));
});
