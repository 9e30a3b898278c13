// Times pages over HTTP on a very large site, to the last byte. Exits with 1 if a target is missed.
import { availableParallelism, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { disconnect } from "../server/disconnect.ts";
import { LARGE_SITE_OPTIONS, wholeNumber, withLargeSite, withSmallSite } from "./large-site.ts";
import { visitsTo, workToStart, type Visit } from "./page-visits.ts";
import { median } from "./statistics.ts";

const TARGET = { milliseconds: 1000, kilobytes: 400, reportStall: 50, smallCourseRatio: 1.2, smallCourseSlack: 5 };
/** Nothing is graded, so the regrade and the trial stay as they are and take no CPU. */
const SETTINGS = { INTERLEAVE_WORKERS: "0" };

const { values } = parseArgs({ options: { ...LARGE_SITE_OPTIONS, runs: { type: "string", default: "9" } } });
const runs = wholeNumber("runs", values.runs);

async function time({ name, url, init, mustHold }: Visit): Promise<{ milliseconds: number; kilobytes: number }> {
  const started = performance.now();
  const response = await fetch(url, { ...init, redirect: "error" });
  const body = Buffer.from(await response.arrayBuffer());
  const milliseconds = performance.now() - started;
  if (response.ok && body.includes(mustHold)) return { milliseconds, kilobytes: body.length / 1000 };
  throw new Error(`${name}: status ${response.status}, expected "${mustHold}" in ${body.subarray(0, 300)}`);
}

/** The longest wait, while `work` lasts, for a request that needs only the event loop: it is refused for want of a token. */
async function longestStall(url: string, work: Promise<unknown>): Promise<number> {
  let [isOver, longest] = [false, 0];
  void Promise.allSettled([work]).then(() => (isOver = true));
  while (!isOver) {
    const started = performance.now();
    await (await fetch(new URL("/api/v1/me", url))).arrayBuffer();
    longest = Math.max(longest, performance.now() - started);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  await work;
  return longest;
}

function printRow(name: string, cells: (number | string)[], isMet = true): void {
  const texts = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(0) : cell).padStart(12));
  console.log(name.padEnd(32) + texts.join("") + (isMet ? "" : "  MISSED"));
  if (!isMet) process.exitCode = 1;
}

/** Turn and turn about, so that a change in the machine's speed touches both alike. */
async function compare(alone: Visit, beside: Visit): Promise<void> {
  const times: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    for (const side of run % 2 === 0 ? [0, 1] : [1, 0]) {
      times[side].push((await time([alone, beside][side])).milliseconds);
    }
  }
  const [onEmpty, onLarge] = times.map(median);
  printRow(alone.name, [onEmpty, onLarge], onLarge <= onEmpty * TARGET.smallCourseRatio + TARGET.smallCourseSlack);
}

async function measure(visit: Visit): Promise<void> {
  const samples = [];
  while (samples.length < runs) samples.push(await time(visit));
  const stalls = [];
  while (stalls.length < 3) stalls.push(await longestStall(visit.url, time(visit)));
  const times = samples.map(({ milliseconds }) => milliseconds);
  const { kilobytes } = samples[0];
  const isMet =
    median(times) < TARGET.milliseconds &&
    (visit.isWhole || kilobytes < TARGET.kilobytes) &&
    (visit.name !== "Report" || median(stalls) < TARGET.reportStall);
  printRow(visit.name, [median(times), Math.max(...times), median(stalls), kilobytes], isMet);
}

async function measureOnce(visit: Visit): Promise<void> {
  const timed = time(visit);
  const stall = await longestStall(visit.url, timed);
  console.log(`${visit.name}: ${(await timed).milliseconds.toFixed(0)} ms, stall ${stall.toFixed(0)} ms. No target.`);
}

await withSmallSite(async (empty) => {
  for (const start of await workToStart(empty, empty.small)) await time(start);
  const alone = await visitsTo(empty, empty.small);
  // `server/` in this process is about to be pointed at the other site.
  await disconnect();
  await withLargeSite(
    values,
    async (site) => {
      for (const start of await workToStart(site, site.small)) await time(start);
      for (const start of await workToStart(site, site.large)) await measureOnce(start);
      const [large, beside] = [await visitsTo(site, site.large), await visitsTo(site, site.small)];
      console.log(`Medians of ${runs} runs, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}.\n`);
      printRow("The small course, in ms", ["empty site", "large site"]);
      for (const [index, visit] of alone.entries()) await compare(visit, beside[index]);
      console.log();
      printRow("The large course", ["median ms", "slowest ms", "stall ms", "kB"]);
      for (const visit of large.filter(({ isGradebook }) => !isGradebook)) await measure(visit);
    },
    SETTINGS,
  );
}, SETTINGS);
