// Times a very large course's gradebook, report and exports, and what they do to others. Exits with 1 on a miss.
import { readFileSync } from "node:fs";
import { availableParallelism, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { commandLineOf } from "../cli/serve/command-line.ts";
import { disconnect } from "../server/disconnect.ts";
import { database } from "../server/storage/database.ts";
import { requestsTo, time, type TimedRequest } from "./gradebook-requests.ts";
import { LARGE_SITE_OPTIONS, SMALL, wholeNumber, withLargeSite, withSmallSite } from "./large-site.ts";
import { processTree } from "./process-tree.ts";
import { median } from "./statistics.ts";
import { enrolSubmitters, type Delay } from "./submit-meanwhile.ts";

const TARGET = { stampDelay: 100, megabytes: 700, smallCourseRatio: 1.2, smallCourseSlack: 5 };
const LEAST_SUBMITS = 50;
const SMALL_COURSE_RUNS = 15;
const SMALL_COURSE_REQUESTS = ["First screen", "Report", "Export, csv", "Export, xlsx"];
const AT_ONCE = {
  "Four first screens": Array(4).fill("First screen"),
  "Four reports": Array(4).fill("Report"),
  "Four exports": ["Export, xlsx", "Export, json", "Export, csv", "Export, canvas"],
  "Screen, sort, report, xlsx": ["First screen", "Sorted by total", "Report", "Export, xlsx"],
  "API, fill-in, two previews": [
    "Whole gradebook by API",
    "Filling in a file",
    ...Array(2).fill("Preview of a change"),
  ],
};

const { values } = parseArgs({ options: { ...LARGE_SITE_OPTIONS, runs: { type: "string", default: "5" } } });
const runs = wholeNumber("runs", values.runs);

function printRow(name: string, cells: (number | string)[], isMet = true): void {
  const texts = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(0) : cell).padStart(13));
  console.log(name.padEnd(30) + texts.join("") + (isMet ? "" : "  MISSED"));
  if (!isMet) process.exitCode = 1;
}

const named = (requests: TimedRequest[], name: string): TimedRequest => requests.find((one) => one.name === name)!;

/** Turn and turn about, so that a change in the machine's speed touches both alike. */
async function compareSmallCourses(alone: TimedRequest[], beside: TimedRequest[]): Promise<void> {
  console.log();
  printRow("The small course, median ms", ["empty site", "large site"]);
  for (const name of SMALL_COURSE_REQUESTS) {
    const times: number[][] = [[], []];
    for (let run = 0; run < SMALL_COURSE_RUNS; run++) {
      for (const side of run % 2 === 0 ? [0, 1] : [1, 0]) {
        times[side].push((await time(named([alone, beside][side], name))).ms);
      }
    }
    const [onEmpty, onLarge] = times.map(median);
    printRow(name, [onEmpty, onLarge], onLarge <= onEmpty * TARGET.smallCourseRatio + TARGET.smallCourseSlack);
  }
}

async function timeEach(requests: TimedRequest[]): Promise<void> {
  console.log();
  printRow("The large course", ["median ms", "slowest ms", "kB"]);
  for (const request of requests) {
    const samples = [];
    while (samples.length < runs) samples.push(await time(request));
    const times = samples.map(({ ms }) => ms);
    const isMet = median(times) < (request.target ?? Infinity);
    printRow(request.name, [median(times), Math.max(...times), samples[0].kilobytes], isMet);
  }
}

async function submitBeside(url: string, requests: TimedRequest[]): Promise<void> {
  const submitMeanwhile = await enrolSubmitters(url);
  // So that the one source has been graded, and the workers only copy its report.
  await submitMeanwhile(new Promise((resolve) => setTimeout(resolve, 3000)));
  console.log();
  printRow("At once, with the worst submit", ["all done ms", "submits", "stamped ms", "answered ms"]);
  for (const [title, names] of Object.entries(AT_ONCE)) {
    const delays: Delay[] = [];
    let allDone = 0;
    while (delays.length < LEAST_SUBMITS) {
      const work = Promise.all(names.map((name) => time(named(requests, name))));
      delays.push(...(await submitMeanwhile(work)));
      allDone = Math.max(allDone, ...(await work).map(({ ms }) => ms));
    }
    const stamped = Math.max(...delays.map((delay) => delay.stamped));
    const answered = Math.max(...delays.map((delay) => delay.answered));
    printRow(title, [allDone, delays.length, stamped, answered], stamped <= TARGET.stampDelay);
  }
}

/** The most that the web process has ever held, with its threads, and the same for each child that it has. */
function peakMegabytes(launcher: number): number {
  const web = processTree(launcher).find((pid) => commandLineOf(pid).includes("web-process"))!;
  const peakOf = (pid: number): number =>
    Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]);
  return (processTree(web).reduce((sum, pid) => sum + peakOf(pid), 0) * 1024) / 1e6;
}

await withSmallSite(async (empty) => {
  const alone = await requestsTo(empty, empty.small, SMALL.students);
  // `server/` in this process is about to be pointed at the other site.
  await disconnect();
  await withLargeSite(values, async (site) => {
    console.log(`${await database().submission.count()} submissions on the site.`);
    console.log(`${runs} runs each, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}.`);
    await compareSmallCourses(alone, await requestsTo(site, site.small, SMALL.students));
    const requests = await requestsTo(site, site.large, Number(values.students));
    await timeEach(requests);
    await submitBeside(site.url, requests);
    if (process.platform !== "linux") return console.log("\nMemory is measured only on Linux.");
    const megabytes = peakMegabytes(site.pid);
    console.log();
    printRow("The web process's peak, MB", [megabytes], megabytes < TARGET.megabytes);
  });
});
