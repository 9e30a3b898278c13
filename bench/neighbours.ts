// Times one person's editor and explorer over HTTP, while others send costly requests without pause.
import { readFileSync } from "node:fs";
import { availableParallelism, loadavg } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { commandLineOf } from "../cli/serve/command-line.ts";
import { packageRoot, type Answers } from "../grader/formats.ts";
import { residentMegabytes } from "../server/confinement/resident-memory.ts";
import { withOwnSite, type OwnSite } from "./own-site.ts";
import { processTree } from "./process-tree.ts";
import { median, percentile } from "./statistics.ts";
import { Student } from "./student-client.ts";

const TARGET_MS = 1000;
/** Requests go out by the clock, so that a stall counts against every request that falls in it. */
const PACE_MS = 400;
const REQUESTS_AT_ONCE = 2;

const { values } = parseArgs({ options: { seconds: { type: "string", default: "30" } } });
const seconds = Number(values.seconds);
if (!(seconds > 0)) throw new Error("--seconds must be a number above 0.");

const costly = (name: string): string => readFileSync(join(packageRoot, "bench/costly", name), "utf8");
const SLOW_TO_CHECK = costly("slow-to-type-check.ts");
const SLOW_TO_EXPLORE = costly("slow-to-explore.ts");
const ORDINARY = `import { AtomicBool } from "interleave";
export default class SpinLock {
  held = new AtomicBool(false);
  lock(): void { while (this.held.get()) {} this.held.set(true); }
  unlock(): void { this.held.set(false); }
}`;

/** Throws unless the answer is the right one. */
type Request = () => Promise<void>;

function insist(isRight: boolean, answer: unknown): void {
  if (!isRight) throw new Error(`A wrong answer: ${JSON.stringify(answer).slice(0, 300)}`);
}

let edits = 0;
/** As in typing, no two sources are the same. */
const edited = (source: string): string => `${source}\n// ${edits++}`;

function completing(student: Student): Request {
  return async () => {
    const position = ORDINARY.indexOf("get()");
    const answer = await student.askEditor<Answers["completions"]>("completions", edited(ORDINARY), position);
    insist(
      answer.completions.some(({ name }) => name === "getAndSet"),
      answer,
    );
  };
}

function checkingSlowly(student: Student): Request {
  return async () => {
    const answer = await student.askEditor<Answers["errors"]>("errors", edited(SLOW_TO_CHECK));
    insist(answer.errors[0]?.message.includes("too much work to check"), answer);
  };
}

/** Thread 0 takes the lock, and thread 1 then finds it held. */
const MOVES = [0, 0, 1, 1];

async function moving(student: Student): Promise<Request> {
  const explore = await student.submitFailing(ORDINARY);
  return async () => {
    const answer = await explore(MOVES);
    insist(answer.steps.map(({ thread }) => thread).join() === MOVES.join(), answer);
  };
}

/** Thread 1 backs off until the explorer's own limit on work, which is the most that this source can cost. */
async function movingSlowly(student: Student): Promise<Request> {
  const explore = await student.submitFailing(SLOW_TO_EXPLORE);
  return async () => {
    const answer = await explore(MOVES).catch((error: Error) => error.message);
    insist(String(answer).includes("to be explored any further"), answer);
  };
}

async function timed(request: Request): Promise<number> {
  const started = performance.now();
  await request();
  return performance.now() - started;
}

/** One that is refused because too many before it are unanswered counts as never answered. */
async function paced(request: Request, until: number): Promise<number[]> {
  const times: Promise<number>[] = [];
  for (; performance.now() < until; await sleep(PACE_MS)) {
    times.push(timed(request).catch((error: Error) => (console.log(error.message), Infinity)));
  }
  return Promise.all(times);
}

/** Costly requests wait for each other, and one that would wait too long is refused. */
function unlessBusy(error: Error): void {
  if (!error.message.includes("The server is busy")) throw error;
}

async function withoutPause(requests: Request[], until: number): Promise<number[]> {
  const times: number[] = [];
  const loops = requests.flatMap((request) =>
    Array.from({ length: REQUESTS_AT_ONCE }, async () => {
      while (performance.now() < until) times.push(await timed(() => request().catch(unlessBusy)));
    }),
  );
  await Promise.all(loops);
  return times;
}

async function peakMegabytes(launcher: number, until: number): Promise<number> {
  let peak = 0;
  for (; performance.now() < until; await sleep(1000)) {
    const helpers = processTree(launcher).filter((pid) => /processes\/(editor|explorer)/.test(commandLineOf(pid)));
    const sizes = await Promise.all(helpers.map(residentMegabytes));
    peak = Math.max(
      peak,
      sizes.reduce((sum, size) => sum + size, 0),
    );
  }
  return peak;
}

function printRow(name: string, times: number[]): void {
  if (times.length === 0) return;
  const figures = [times.length, median(times), percentile(times, 0.95), Math.max(...times)];
  console.log(`  ${name}`.padEnd(24) + figures.map((figure) => figure.toFixed(0).padStart(12)).join(""));
}

async function run(site: OwnSite): Promise<void> {
  const [ordinary, ...others] = await Promise.all([0, 1, 2, 3].map((serial) => Student.enrol(site, serial)));
  const [complete, move] = [completing(ordinary), await moving(ordinary)];
  const slowChecks = others.map(checkingSlowly);
  const slowMoves: Request[] = [];
  for (const student of others) slowMoves.push(await movingSlowly(student));
  const first = [await timed(complete), await timed(move)].map((time) => time.toFixed(0));
  console.log(`${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}.`);
  console.log(`The site's first completion took ${first[0]} ms, and its first move ${first[1]} ms.\n`);
  console.log(
    " ".repeat(24) + ["answers", "median ms", "p95 ms", "slowest ms"].map((text) => text.padStart(12)).join(""),
  );

  for (const people of [0, 1, others.length]) {
    const until = performance.now() + (people === 0 ? seconds / 3 : seconds) * 1000;
    const [completions, moves, checks, costlyMoves, megabytes] = await Promise.all([
      paced(complete, until),
      paced(move, until),
      withoutPause(slowChecks.slice(0, people), until),
      withoutPause(slowMoves.slice(0, people), until),
      peakMegabytes(site.pid, until),
    ]);
    console.log(`Beside ${people} with costly requests; the processes took ${megabytes.toFixed(0)} MB`);
    printRow("Completions", completions);
    printRow("Moves", moves);
    printRow("Costly checks", checks);
    printRow("Costly moves", costlyMoves);
    if ([completions, moves].some((times) => percentile(times, 0.95) > TARGET_MS)) process.exitCode = 1;
  }
  console.log(`\nCompletions and moves were ${process.exitCode ? "NOT " : ""}within ${TARGET_MS} ms at p95.`);
}

// Costly requests that became cheap would otherwise run into the rates.
await withOwnSite(run, { INTERLEAVE_RATE_FACTOR: "100" });
