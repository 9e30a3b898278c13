// A class submits without pause while the parts of its site are killed at random. Nothing may be lost, doubled or stuck.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { Prng } from "../grader/formats.ts";
import { disconnect } from "../server/disconnect.ts";
import { database } from "../server/storage/database.ts";
import { migrate } from "../server/storage/migrate.ts";
import { postgresPart, redisPart, webPart, workerPart, type Part } from "./killable-parts.ts";
import { findProgram } from "./programs.ts";
import { findFaults, witnessGradings, type Acknowledged } from "./soak-checks.ts";
import { createClass, sendUntilTaken, type SoakRequest } from "./soak-class.ts";
import { killAtRandom, type Victim } from "./soak-kills.ts";

const STUDENTS = 200;
/** Submitting keeps only this far ahead of grading, so that kills strike both from start to end. */
const BACKLOG = 100;
/** With no job finished for this long, whatever is left is stuck. */
const STALL_SECONDS = 120;
/** Kills wait meanwhile, or they could keep a slow machine from ever grading, or cure a worker that hangs. */
const PAUSE_SECONDS = 10;
const EXPECTED_ANSWERS = ["202", "429", "503", "refused", "cut off"];

const { values } = parseArgs({
  options: {
    submissions: { type: "string", default: "10000" },
    seed: { type: "string", default: "1" },
    /** The mean time from one kill to the next, in seconds. */
    gap: { type: "string", default: "8" },
  },
});
const [submissions, seed, gap] = [values.submissions, values.seed, values.gap].map(Number);
if (![submissions, seed, gap].every((value) => Number.isInteger(value) && value > 0)) {
  throw new Error("Each option takes a whole number above 0.");
}
if (!findProgram("redis-server")) throw new Error("The soak needs redis-server on the PATH.");

const interrupted = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => interrupted.abort());

const kills = new Map<string, number>();
const answers = new Map<string, number>();
const acknowledged: Acknowledged[] = [];
let movedAt = 0;
const isStillFor = (seconds: number): boolean => performance.now() - movedAt > seconds * 1000;
const countIn = (counts: Map<string, number>) => (name: string) => void counts.set(name, (counts.get(name) ?? 0) + 1);
const listed = (counts: Map<string, number>): string => [...counts].map(([name, n]) => `${name} × ${n}`).join(", ");

async function countFinished(): Promise<number> {
  return database().job.count({ where: { status: { in: ["done", "error"] } } });
}

/** Returns when all are acknowledged and finished, or when nothing has moved for too long. */
async function submitAll(url: string, requests: SoakRequest[], over: AbortSignal): Promise<void> {
  let [sent, finished] = [0, 0];
  movedAt = performance.now();
  const isDone = (): boolean => acknowledged.length === submissions && finished >= submissions;
  while (!isDone() && !isStillFor(STALL_SECONDS)) {
    for (; sent < Math.min(submissions, finished + BACKLOG); sent++) {
      const request = requests[sent];
      sendUntilTaken(url, request, countIn(answers), over).then(
        (id) => acknowledged.push({ ...request, id }),
        () => undefined,
      );
    }
    await sleep(500, undefined, { signal: interrupted.signal });
    const now = await countFinished().catch(() => finished);
    if (Math.floor(now / 1000) > Math.floor(finished / 1000)) console.log(`${now} finished`);
    if (now > finished) [finished, movedAt] = [now, performance.now()];
  }
}

async function soak(folder: string, parts: Part[]): Promise<void> {
  const [postgres, redis] = [await postgresPart(folder), await redisPart(folder)];
  const settings = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const [web, workers] = [await webPart(settings), [workerPart(settings), workerPart(settings)]];
  parts.push(web, ...workers, redis, postgres);
  await Promise.all([postgres.start(), redis.start()]);
  Object.assign(process.env, settings);
  await migrate();
  await witnessGradings();
  const random = new Prng(seed);
  const requests = await createClass(STUDENTS, submissions, random);
  await Promise.all([web, ...workers].map((part) => part.start()));

  const victims: Victim[] = [
    { name: "site", part: web },
    { name: "Postgres", part: postgres },
    { name: "Redis", part: redis },
    ...workers.map((part) => ({ name: "worker", part })),
    ...workers.map((part) => ({ name: "grading process", part, onlyChildren: true })),
  ];
  const over = new AbortController();
  const isPaused = (): boolean => isStillFor(PAUSE_SECONDS);
  const started = performance.now();
  const outcomes = await Promise.allSettled([
    killAtRandom(victims, { random, meanGap: gap * 1000, isPaused, signal: over.signal }, countIn(kills)),
    submitAll(web.url, requests, over.signal).finally(() => over.abort()),
  ]);
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  console.log(
    `${acknowledged.length} submissions in ${((performance.now() - started) / 1000).toFixed(0)} s, seed ${seed}`,
  );
  await report(parts);
}

async function report(parts: Part[]): Promise<void> {
  const [orphaned, retried] = await Promise.all([
    database().job.count({ where: { deaths: { gt: 0 } } }),
    database().job.count({ where: { tries: { gt: 1 } } }),
  ]);
  console.log(`Kills: ${listed(kills)}`);
  console.log(`Answers: ${listed(answers)}`);
  console.log(`Jobs taken back from a dead worker: ${orphaned}. Tried again after a fault: ${retried}.`);

  const { lost, doubled, stuck, failed, wronglyScored, reused } = await findFaults(acknowledged);
  const rows: [string, number, string[]?][] = [
    ["Never acknowledged", submissions - acknowledged.length],
    ...Object.entries({
      Lost: lost,
      Doubled: doubled,
      Stuck: stuck,
      "Ended in an error": failed,
      "Without the right score": wronglyScored,
      "Copied, and not graded": reused,
      "Kinds of wrong answer": [...answers.keys()].filter((answer) => !EXPECTED_ANSWERS.includes(answer)),
      "Processes that crashed": parts.flatMap((part) => part.unexpectedEnds.map((output) => output.slice(-2000))),
    }).map(([name, cases]): [string, number, string[]] => [name, cases.length, cases]),
  ];
  for (const [name, count, cases = []] of rows) {
    console.log(`${name.padEnd(26)}${String(count).padStart(6)}  ${count === 0 ? "meets" : "MISSES"} 0`);
    for (const example of cases.slice(0, 3)) console.log(`  ${example}`);
    if (count > 0) process.exitCode = 1;
  }
}

const folder = mkdtempSync(join(tmpdir(), "interleave-bench-"));
const parts: Part[] = [];
try {
  await soak(folder, parts);
} finally {
  await disconnect();
  await Promise.all(parts.map((part) => part.kill()));
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
