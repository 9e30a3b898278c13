import type { SeededCourse } from "./large-course.ts";
import { signIn, type OwnSite } from "./own-site.ts";

export interface TimedRequest {
  name: string;
  url: string;
  init: RequestInit;
  /** Shows that the answer is the real one, and not an error page. */
  mustHold: string;
  /** For its median, in milliseconds. */
  target?: number;
}

const PAGE_TARGET = 1000;
const EXPORT_TARGET = 3000;
const FORMATS = ["csv", "xlsx", "json", "canvas", "moodle", "blackboard", "brightspace"];

/** What an instructor may ask of a whole class. `students` is how many the course has. */
export async function requestsTo(
  { url, demo }: OwnSite,
  { courseId, assignmentIds }: SeededCourse,
  students: number,
): Promise<TimedRequest[]> {
  const { instructor } = demo.accounts;
  const session = { headers: { Cookie: await signIn(url, instructor) } };
  const token = { headers: { Authorization: `Bearer ${instructor.token}` } };
  const page = (name: string, path: string, mustHold: string, target?: number): TimedRequest => {
    return { name, url: url + path, init: session, mustHold, target };
  };
  const route = (name: string, path: string, mustHold: string, init: RequestInit = {}): TimedRequest => {
    return { name, url: `${url}/api/v1${path}`, init: { ...token, ...init }, mustHold };
  };
  const [grades, last] = [`/courses/${courseId}/grades`, assignmentIds.at(-1)];
  // The last student's ID, which every format has.
  const lastId = String(7_000_000 + students);
  const canvasFile = await (await fetch(`${url}/api/v1${grades}?format=canvas`, token)).arrayBuffer();
  return [
    page("First screen", grades, "Student 0001", PAGE_TARGET),
    page("Search", `${grades}?search=${lastId}`, `${students}@example.edu`, PAGE_TARGET),
    page("Sorted by an assignment", `${grades}?sort=-${last}`, "@example.edu", PAGE_TARGET),
    page("Sorted by total", `${grades}?sort=-total`, "@example.edu", EXPORT_TARGET),
    page("Report", `/assignments/${last}/report`, "Most common violations", PAGE_TARGET),
    ...FORMATS.map((format) => ({
      ...route(`Export, ${format}`, `${grades}?format=${format}`, format === "xlsx" ? "xl/worksheets" : lastId),
      target: EXPORT_TARGET,
    })),
    route("Whole gradebook by API", `/courses/${courseId}/gradebook`, lastId),
    route("Filling in a file", grades, lastId, { method: "POST", body: canvasFile }),
    route("Preview of a change", `/courses/${courseId}?dryRun=true`, "fingerprint", {
      method: "PATCH",
      body: JSON.stringify({ graceDays: 0 }),
    }),
  ];
}

/** To the last byte. */
export async function time({ name, url, init, mustHold }: TimedRequest): Promise<{ ms: number; kilobytes: number }> {
  const started = performance.now();
  const response = await fetch(url, { ...init, redirect: "error" });
  const body = Buffer.from(await response.arrayBuffer());
  const ms = performance.now() - started;
  if (response.ok && body.includes(mustHold)) return { ms, kilobytes: body.length / 1000 };
  throw new Error(`${name}: status ${response.status}, expected "${mustHold}" in ${body.subarray(0, 300)}`);
}
