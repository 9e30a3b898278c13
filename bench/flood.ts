// One student floods a site's only worker with slow work, while others submit, and staff try a suite and regrade.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { loadExamples, packageRoot } from "../grader/formats.ts";
import type { Actor } from "../server/access/actor.ts";
import { UNFINISHED } from "../server/jobs/leases.ts";
import { startRegrade } from "../server/regrades/start-regrade.ts";
import { startOwnRun } from "../server/runs/own-runs.ts";
import { database } from "../server/storage/database.ts";
import type { Prisma } from "../server/storage/generated/client.ts";
import { submit } from "../server/submissions/submit.ts";
import { startTrial } from "../server/trials/start-trial.ts";
import { withOwnSite, type OwnSite } from "./own-site.ts";

const FLOOD = 100;
const CLASS = 30;
const VISITORS = 10;
const BETWEEN_VISITS = 4000;
const LONGEST_WAIT = 300_000;
const LONGEST_PAUSE_SECONDS = 60;

const slow = readFileSync(join(packageRoot, "bench/costly/slow-remainder.ts"), "utf8");
const [{ source: quick }] = loadExamples("spin-lock").references;

let serial = 0;
/** A copy would not be graded again. */
const distinct = (source: string): string => `${source}\n// ${serial++}\n`;

function enrol(courseId: string): Promise<Actor> {
  const name = `Student ${serial++}`;
  const enrollments = { create: { courseId, role: "student" as const } };
  return database().user.create({ data: { name, email: `s${serial}@example.edu`, enrollments } });
}

async function finished(where: Prisma.JobWhereInput): Promise<void> {
  const deadline = Date.now() + LONGEST_WAIT;
  while ((await database().job.count({ where: { ...where, ...UNFINISHED } })) > 0) {
    if (Date.now() > deadline) throw new Error(`A job waited for more than ${LONGEST_WAIT / 1000} s.`);
    await sleep(100);
  }
}

interface Wait {
  /** Those that ended between its arrival and its own end. */
  jobs: number;
  seconds: number;
}

async function waitOf(where: Prisma.JobWhereInput): Promise<Wait> {
  await finished(where);
  const { createdAt, finishedAt } = await database().job.findFirstOrThrow({ where: { ...where, status: "done" } });
  const jobs = await database().job.count({ where: { finishedAt: { gt: createdAt, lt: finishedAt! } } });
  return { jobs, seconds: (finishedAt!.getTime() - createdAt.getTime()) / 1000 };
}

function report(meets: boolean, text: string): void {
  console.log(`${meets ? "meets " : "MISSES"}  ${text}`);
  if (!meets) process.exitCode = 1;
}

async function run({ demo: { courseId, assignments, accounts } }: OwnSite): Promise<void> {
  const assignmentId = assignments["spin-lock"];
  const ta = await database().user.findUniqueOrThrow({ where: { email: accounts.ta.email } });
  for (let count = 0; count < CLASS; count++) await submit(await enrol(courseId), assignmentId, distinct(quick));
  await finished({});

  const flooder = await enrol(courseId);
  const began = new Date();
  await startRegrade(ta, assignmentId, { afresh: true });
  await startTrial(ta, assignmentId, { revision: 0, students: true });
  for (let count = 0; count < FLOOD; count++) await submit(flooder, assignmentId, distinct(slow));

  const waits = { submission: [] as Wait[], run: [] as Wait[] };
  for (let count = 0; count < VISITORS; count++) {
    const visitor = await enrol(courseId);
    await sleep(BETWEEN_VISITS);
    waits.run.push(await waitOf({ id: await startOwnRun(visitor, assignmentId, { source: quick }) }));
    await sleep(BETWEEN_VISITS);
    waits.submission.push(await waitOf({ submissionId: await submit(visitor, assignmentId, distinct(quick)) }));
  }

  for (const [kind, each] of Object.entries(waits)) {
    const [jobs, seconds] = [Math.max(...each.map((wait) => wait.jobs)), Math.max(...each.map((wait) => wait.seconds))];
    report(jobs <= 1, `Another's ${kind} waits for at most ${jobs} job(s), and is done within ${seconds.toFixed(1)} s`);
  }
  const flooded = await database().job.count({ where: { userId: flooder.id, status: "done" } });
  const seconds = ((Date.now() - began.getTime()) / 1000).toFixed(0);
  report(
    flooded > 0 && flooded < FLOOD,
    `The flood lasts throughout: ${flooded} of ${FLOOD} are graded in ${seconds} s`,
  );
  for (const kind of ["trial", "regrade"]) {
    const jobs = await database().job.findMany({ where: { kind }, orderBy: { finishedAt: "asc" } });
    const times = [began, ...jobs.map(({ finishedAt }) => finishedAt ?? new Date())].map(Number);
    const pause = Math.max(...times.slice(1).map((time, index) => time - times[index])) / 1000;
    const done = jobs.filter(({ status }) => status === "done").length;
    const text = `The ${kind} grades ${done} of ${jobs.length} meanwhile, and pauses for at most ${pause.toFixed(0)} s`;
    report(pause <= LONGEST_PAUSE_SECONDS, text);
  }
}

await withOwnSite(run);
