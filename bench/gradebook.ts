import { availableParallelism, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { database } from "../server/storage/database.ts";
import { LARGE_SITE_OPTIONS, withLargeSite } from "./large-site.ts";
import { signIn } from "./own-site.ts";

// Times a large course's gradebook page and exports over HTTP, to the last byte. Exits with 1 if a median misses the target.
const TARGET_MS = 1000;
const FORMATS = ["csv", "xlsx", "json", "canvas", "moodle", "blackboard", "brightspace"];

const { values } = parseArgs({ options: { ...LARGE_SITE_OPTIONS, runs: { type: "string", default: "9" } } });
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs must be a whole number, at least 1.");

/** No request is left out as a warm-up. `mustHold` shows that the answer is the real one, and not an error page. */
async function time(name: string, url: string, init: RequestInit, mustHold: string, count = runs): Promise<number> {
  const times: number[] = [];
  let body = Buffer.alloc(0);
  while (times.length < count) {
    const started = performance.now();
    const response = await fetch(url, { ...init, redirect: "error" });
    body = Buffer.from(await response.arrayBuffer());
    times.push(performance.now() - started);
    if (!response.ok || !body.includes(mustHold)) {
      throw new Error(`${name}: status ${response.status}, expected "${mustHold}" in ${body.subarray(0, 300)}`);
    }
  }
  times.sort((a, b) => a - b);
  const median = times[Math.floor(count / 2)];
  const cells = [median, times[count - 1], body.length / 1000].map((value) => value.toFixed(0).padStart(12));
  console.log(name.padEnd(24) + cells.join(""));
  return median;
}

await withLargeSite(values, async ({ url, demo, large: { courseId, assignmentIds } }) => {
  const { instructor } = demo.accounts;
  console.log(`${await database().submission.count()} submissions on the site`);
  console.log(`${runs} runs each, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}.\n`);
  console.log(" ".repeat(24) + ["median ms", "slowest ms", "kB"].map((heading) => heading.padStart(12)).join(""));

  const session = { headers: { Cookie: await signIn(url, instructor) } };
  const token = { headers: { Authorization: `Bearer ${instructor.token}` } };
  const lastStudent = `s${values.students}`;
  const medians = [await time("Gradebook page", `${url}/courses/${courseId}/grades`, session, lastStudent)];
  for (const format of FORMATS) {
    const address = `${url}/api/v1/courses/${courseId}/grades?format=${format}`;
    medians.push(await time(`Export, ${format}`, address, token, format === "xlsx" ? "xl/worksheets" : lastStudent));
  }
  const met = medians.every((median) => median < TARGET_MS);
  console.log(`\n${met ? "Every" : "NOT every"} median above is under ${TARGET_MS} ms. With no target:\n`);
  if (!met) process.exitCode = 1;

  const assignment = `assignments/${assignmentIds.at(-1)}`;
  await time("Assignment report page", `${url}/${assignment}/report`, session, "Most common violations");
  // Last and once, since it sets the worker going.
  await time(
    "Start a whole regrade",
    `${url}/api/v1/${assignment}/regrades`,
    { ...token, method: "POST" },
    "submissions",
    1,
  );
});
