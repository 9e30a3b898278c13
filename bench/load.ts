// Deadline night: a class submits to spin-lock within minutes, on a site of the benchmark's own. Linux only.
// `--students 1000 --within 300 --graded-in 420` is a large class, which has five minutes and is graded within seven.
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { availableParallelism, loadavg } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { commandLineOf } from "../cli/serve/command-line.ts";
import { languageOf, loadExamples, Prng } from "../grader/formats.ts";
import { hashPassword } from "../server/accounts/passwords.ts";
import { residentMegabytes } from "../server/confinement/resident-memory.ts";
import { database } from "../server/storage/database.ts";
import { corpusFolder } from "./corpus-labels.ts";
import { visit, type Graded, type Timings } from "./load-student.ts";
import { signIn, withOwnSite, type OwnSite } from "./own-site.ts";
import { processTree } from "./process-tree.ts";
import { median, percentile } from "./statistics.ts";

const TARGETS = { submitMs: 200, pageMs: 500 };
const PASSWORD = "a password for the benchmark";
const SIGN_INS_AT_ONCE = 2;
const CLOCK_TICKS_PER_SECOND = 100;

const { values } = parseArgs({
  options: {
    students: { type: "string", default: "300" },
    /** The seconds over which they arrive. */
    within: { type: "string", default: "60" },
    /** The target for each round, in seconds from its start. */
    "graded-in": { type: "string", default: "300" },
    /** Each student submits this often: again `within` seconds after each start, or on hearing the result if that is later. */
    rounds: { type: "string", default: "1" },
    workers: { type: "string", default: "1" },
  },
});
const [students, rounds, within] = [values.students, values.rounds, values.within].map(Number);

const examples = loadExamples("spin-lock");
const isTypeScript = ({ source }: { source: string }): boolean => languageOf(source) === "typescript";
const wrongLocks = examples.wrong.filter(isTypeScript);
/** The references are the quickest to prove, and a class also hands in queue locks. */
const correctLocks = [
  ...examples.references.filter(isTypeScript),
  ...["ticket", "clh", "mcs"].map((name) => ({
    file: name,
    source: readFileSync(join(corpusFolder, `lock-${name}.ts`), "utf8"),
  })),
];

/** Two in three are correct, which are the ones that take long. Each file differs, as a copy would not be graded again. */
function fileOf(serial: number, random: Prng): { source: string; original: string; correct: boolean } {
  const correct = random.below(3) > 0;
  const pool = correct ? correctLocks : wrongLocks;
  const { file, source } = pool[random.below(pool.length)];
  return {
    source: `${source}\n// Submission ${serial}\nconst SERIAL_${serial} = ${serial};\n`,
    original: file,
    correct,
  };
}

async function signInClass({ url, demo }: OwnSite): Promise<string[]> {
  const passwordHash = await hashPassword(PASSWORD);
  const people = Array.from({ length: students }, (_, index) => ({
    email: `s${index}@example.edu`,
    name: `Student ${index}`,
  }));
  const users = await database().user.createManyAndReturn({
    data: people.map((person) => ({ ...person, passwordHash })),
  });
  await database().enrollment.createMany({
    data: users.map(({ id }) => ({ courseId: demo.courseId, userId: id, role: "student" as const })),
  });
  const cookies: string[] = [];
  const lanes = Array.from({ length: SIGN_INS_AT_ONCE }, async () => {
    for (let person; (person = people.pop());) cookies.push(await signIn(url, { ...person, password: PASSWORD }));
  });
  await Promise.all(lanes);
  return cookies;
}

/** The CPU time of a changing set of processes. One that has ended, as a grading process may, stays in the sum. */
class CpuMeter {
  private readonly byPid = new Map<number, number>();

  async secondsWith(pids: number[]): Promise<number> {
    for (const pid of pids) {
      const stat = await readFile(`/proc/${pid}/stat`, "utf8").catch(() => null);
      if (!stat) continue;
      const [user, kernel] = stat.split(") ")[1].split(" ").slice(11, 13).map(Number);
      this.byPid.set(pid, (user + kernel) / CLOCK_TICKS_PER_SECOND);
    }
    return [...this.byPid.values()].reduce((sum, time) => sum + time, 0);
  }
}

const [workerCpu, siteCpu] = [new CpuMeter(), new CpuMeter()];

/** The workers count with their grading processes, and the site with Postgres. The memory is the workers'. */
async function measure(launcher: number): Promise<{ workerSeconds: number; siteSeconds: number; megabytes: number }> {
  const all = processTree(launcher);
  const workers = all.filter((pid) => commandLineOf(pid).includes("worker-process")).flatMap(processTree);
  let megabytes = 0;
  for (const pid of workers) megabytes += await residentMegabytes(pid);
  return {
    workerSeconds: await workerCpu.secondsWith(workers),
    siteSeconds: await siteCpu.secondsWith(all.filter((pid) => !workers.includes(pid))),
    megabytes,
  };
}

async function run(site: OwnSite): Promise<void> {
  const cookies = await signInClass(site);
  const assignmentId = site.demo.assignments["spin-lock"];
  const random = new Prng(1);
  const timings: Timings = { pages: [], submits: [] };
  const graded: Graded[] = [];
  const scores = new Map<string, number>();
  console.log(
    `${students} students in ${within} s × ${rounds}, ${values.workers} worker(s), ${availableParallelism()} cores, load ${loadavg()[0]}`,
  );
  console.log("  graded  seconds  seconds each  worker CPU s each  site CPU s each  worker MB, median  peak");

  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let last = { at: 0, ...(await measure(site.pid)) };
  const memory: number[] = [];
  setInterval(async () => memory.push((await measure(site.pid)).megabytes), 1000).unref();
  async function reportRound(count: number): Promise<void> {
    const now = { at: seconds(), ...(await measure(site.pid)) };
    const each = (["at", "workerSeconds", "siteSeconds"] as const).map((key) =>
      ((now[key] - last[key]) / students).toFixed(3),
    );
    const samples = [...memory.splice(0), now.megabytes];
    const cells = [count, now.at.toFixed(0), ...each, median(samples).toFixed(0), Math.max(...samples).toFixed(0)];
    console.log(cells.map((cell, index) => String(cell).padStart([8, 9, 14, 19, 17, 19, 6][index])).join(""));
    last = now;
  }

  await Promise.all(
    cookies.map(async (cookie, student) => {
      const arrival = random.below(1000 * within) / 1000;
      const files = Array.from({ length: rounds }, (_, round) => fileOf(round * students + student, random));
      for (const [round, { source, original, correct }] of files.entries()) {
        await sleep(Math.max(0, 1000 * (arrival + within * round - seconds())));
        const result = await visit({ url: site.url, cookie, assignmentId, source }, timings);
        const expected = scores.get(original) ?? result.score;
        if (result.score !== expected || (correct && result.score !== 80)) {
          throw new Error(`A copy of ${original} scored ${result.score} on the visible tests.`);
        }
        scores.set(original, expected);
        if (graded.push(result) % students === 0) await reportRound(graded.length);
      }
    }),
  );

  const waits = graded.map(({ waitedSeconds }) => waitedSeconds);
  const rows = [
    ["Submit accepted, p95 ms", percentile(timings.submits, 0.95), TARGETS.submitMs],
    ["Page answered, p95 ms", percentile(timings.pages, 0.95), TARGETS.pageMs],
    ["All graded, s", last.at, Number(values["graded-in"]) * rounds],
  ] as const;
  for (const [name, figure, target] of rows) {
    console.log(
      `${name.padEnd(26)}${figure.toFixed(0).padStart(7)}  ${figure <= target ? "meets" : "MISSES"} ${target}`,
    );
    if (figure > target) process.exitCode = 1;
  }
  console.log(`Medians: submit ${median(timings.submits).toFixed(0)} ms, page ${median(timings.pages).toFixed(0)} ms.`);
  console.log(`Wait for a result: median ${median(waits).toFixed(1)} s, longest ${Math.max(...waits).toFixed(1)} s.`);
}

await withOwnSite(run, { INTERLEAVE_WORKERS: values.workers });
