import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { commandLineOf } from "../../cli/serve/command-line.ts";
import { BROKEN_LOCK } from "../support/corpus.ts";
import { query, startPostgres } from "../support/database.ts";
import { findProgram } from "../../bench/programs.ts";
import { killableRedis } from "../support/fleet.ts";
import { scratchFolder } from "../support/scratch.ts";
import { freePort, npmStart, processTree, runNpm, startSite, stillRunning, type Site } from "../support/site.ts";

// A start is dear, so each test goes on with the site that the one before left.
describe("with its own Postgres", () => {
  let site: Site;
  let submissionId: string;
  let inHandId: string;
  let redis: Awaited<ReturnType<typeof killableRedis>> | undefined;

  beforeAll(async () => {
    site = await startSite({ dataFolder: join(scratchFolder(), "new") });
    submissionId = await site.submit("export default");
    await site.graded(submissionId);
  });

  const pidIn = (file: string) => Number.parseInt(readFileSync(join(site.dataFolder, file), "utf8"));

  /** Kills what is left of these. A helper process may end by itself at any moment. */
  function killHard(pids: number[]) {
    for (const pid of pids) {
      try {
        process.kill(pid, "SIGKILL");
      } catch (error) {
        expect(error).toMatchObject({ code: "ESRCH" });
      }
    }
  }

  /** Starts on the same folder and port, and expects the same sign-ins and data. */
  async function startAgain() {
    const demo = site.demo();
    site = await startSite({ dataFolder: site.dataFolder, port: site.port });
    expect(site.demo()).toEqual(demo);
    expect(await site.submission(submissionId)).toMatchObject({ status: "graded" });
    expect(site.output()).not.toMatch(/Installing|Compiling|Building/);
  }

  test.for(["npm", "the launcher"])("kill -9 of %s leaves nothing running", async (victim) => {
    const processes = processTree(site.pid);
    killHard([victim === "npm" ? site.pid : pidIn("launcher.pid")]);
    await startAgain();
    await expect.poll(() => stillRunning(processes)).toEqual([]);
  });

  test("a Postgres that outlived everything else is replaced", async () => {
    const postgres = processTree(pidIn("postgres/postmaster.pid"));
    // Children first, or they would notice and stop Postgres.
    const others = processTree(site.pid).filter((pid) => !postgres.includes(pid));
    process.kill(pidIn("launcher.pid"), "SIGSTOP");
    killHard(others.reverse());
    expect(commandLineOf(postgres[0])).toContain("postgres");
    await startAgain();
    expect(stillRunning([postgres[0]])).toEqual([]);
  });

  test("after kill -9 of everything, stale pid files do no harm", async () => {
    inHandId = await site.submit(BROKEN_LOCK);
    await expect.poll(async () => (await site.submission(inHandId)).status).not.toBe("queued");
    killHard(processTree(site.pid));
    await site.ended;
    // As after a reboot, the pids now belong to another program: this one.
    for (const file of ["launcher.pid", "postgres/postmaster.pid"]) {
      const path = join(site.dataFolder, file);
      writeFileSync(path, readFileSync(path, "utf8").replace(/^\d+/, String(process.pid)));
    }
    await startAgain();
  });

  test("a taken port and a data folder in use each get a clear message", async () => {
    const [samePort, sameFolder] = await Promise.all([
      npmStart({ port: site.port }),
      npmStart({ dataFolder: site.dataFolder }),
    ]);
    expect([await samePort.ended, await sameFolder.ended]).toEqual([1, 1]);
    expect(samePort.output()).toContain(`Port ${site.port} is already in use.`);
    expect(sameFolder.output()).toContain(`Interleave is already running on ${site.dataFolder}`);
    await expect.poll(async () => (await site.request("/api/health")).status).toBe(200);
  });

  test("the submission that was in hand when everything was killed is graded", async () => {
    expect((await site.graded(inHandId)).score).toBe(0);
  });

  test("Ctrl-C stops everything, and a start without demo.json keeps the data and makes new sign-ins", async () => {
    const before = site.demo();
    const processes = processTree(site.pid);
    expect(processes).toContain(pidIn("postgres/postmaster.pid"));
    await site.pressControlC();
    await expect.poll(() => stillRunning(processes)).toEqual([]);
    expect(site.output()).not.toMatch(/error/i);

    rmSync(join(site.dataFolder, "demo.json"));
    redis = findProgram("redis-server") ? await killableRedis() : undefined;
    site = await startSite({ dataFolder: site.dataFolder, env: { REDIS_URL: redis?.url ?? "" } });
    expect(site.demo().assignments).toEqual(before.assignments);
    expect(await site.submission(submissionId)).toMatchObject({ status: "graded" });
    expect(await site.submission(submissionId, before.accounts.student.token)).toMatchObject({
      error: "unauthenticated",
    });
  });

  test("with REDIS_URL the queue is on Redis, and a submission outlives the loss of Redis", async ({ skip }) => {
    if (!redis) return skip("Redis is not installed");
    expect(site.output()).toContain("The queue is on Redis.");
    await redis.kill();
    const health = await site.request("/api/health");
    expect([health.status, await health.json()]).toMatchObject([503, { database: true, queue: false }]);
    const id = await site.submit("export default class");
    await redis.start();
    expect(await site.graded(id)).toMatchObject({ score: 0 });
  });

  test("when the worker dies, everything stops and says why", async () => {
    const processes = processTree(site.pid);
    killHard(processes.filter((pid) => commandLineOf(pid).includes("worker-process")));
    expect(await site.ended).toBe(1);
    expect(site.output()).toContain("The worker ended with SIGKILL");
    await expect.poll(() => stillRunning(processes)).toEqual([]);
  });
});

test.concurrent(
  "with DATABASE_URL it migrates that database and makes no demo, and a further worker can join",
  async ({ expect }) => {
    const env = { DATABASE_URL: await startPostgres() };
    const site = await startSite({ env });
    await expect.poll(async () => (await site.request("/api/health")).status).toBe(200);
    expect(await query(env.DATABASE_URL, `SELECT * FROM "User"`)).toEqual([]);
    expect(existsSync(join(site.dataFolder, "demo.json"))).toBe(false);
    expect(existsSync(join(site.dataFolder, "postgres"))).toBe(false);

    const worker = runNpm(["exec", "--", "node", "bin/interleave.js", "worker"], env);
    await worker.waitFor("The worker is ready.");
    await Promise.all([worker.pressControlC(), site.pressControlC()]);
  },
);

test.concurrent.for([
  ["PORT", async () => "http", "PORT must be a whole number from 1 to 65535."],
  ["DATABASE_URL", async () => "mysql://localhost/grades", "DATABASE_URL must begin with postgresql://."],
  [
    "DATABASE_URL",
    async () => `postgresql://127.0.0.1:${await freePort()}/none`,
    "Could not connect to the database in DATABASE_URL",
  ],
  [
    "REDIS_URL",
    async () => `redis://127.0.0.1:${await freePort()}`,
    "Could not reach the queue in REDIS_URL: connect ECONNREFUSED",
  ],
  ["INTERLEAVE_DATA", async () => "package.json", "as the data folder"],
] as const)("a bad %s is named, with no stack (%#)", async ([name, value, message]) => {
  const start = await npmStart({ env: { [name]: await value() } });
  expect(await start.ended).toBe(1);
  expect(start.output()).toContain(message);
  expect(start.output()).not.toMatch(/^\s+at /m);
});
