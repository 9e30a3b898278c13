// A site with one very large course and one small one, for the benchmarks of pages.
import { resolve } from "node:path";
import { findSeededCourse, seedCourse, SEEDED_ASSIGNMENT, type CoursePlan, type SeededCourse } from "./large-course.ts";
import { withOwnSite, type OwnSite } from "./own-site.ts";
import { gradeSamples } from "./sample-work.ts";

/** For `parseArgs`. `--data` names a folder that is kept, and is seeded only the first time. */
export const LARGE_SITE_OPTIONS = {
  data: { type: "string" },
  students: { type: "string", default: "5000" },
  assignments: { type: "string", default: "32" },
  submissions: { type: "string", default: "600000" },
  burst: { type: "string", default: "2000" },
} as const;

type Size = "students" | "assignments" | "submissions" | "burst";

export interface SmallSite extends OwnSite {
  small: SeededCourse;
}

export interface LargeSite extends SmallSite {
  large: SeededCourse;
}

export const SMALL: CoursePlan = {
  title: "A small course",
  loginPrefix: "small",
  students: 5,
  assignments: 3,
  submissions: 45,
  burst: 0,
};

export function wholeNumber(option: string, text: string, least = 1): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${option} must be a whole number, at least ${least}.`);
}

export async function withLargeSite(
  options: Record<Size, string> & { data?: string },
  work: (site: LargeSite) => Promise<void>,
  settings: Record<string, string> = {},
): Promise<void> {
  const plan: CoursePlan = {
    title: "A large course",
    loginPrefix: "s",
    students: wholeNumber("students", options.students),
    assignments: wholeNumber("assignments", options.assignments),
    submissions: wholeNumber("submissions", options.submissions),
    burst: wholeNumber("burst", options.burst, 0),
  };
  await withSmallSite(async (site) => work({ ...site, large: await ensureCourse(site, plan) }), {
    ...settings,
    ...(options.data && { INTERLEAVE_DATA: resolve(options.data) }),
  });
}

/** The small course with no large one beside it. */
export function withSmallSite(
  work: (site: SmallSite) => Promise<void>,
  settings: Record<string, string> = {},
): Promise<void> {
  return withOwnSite(async (site) => work({ ...site, small: await ensureCourse(site, SMALL) }), settings);
}

let samples: ReturnType<typeof gradeSamples> | undefined;

async function ensureCourse({ demo }: OwnSite, plan: CoursePlan): Promise<SeededCourse> {
  const kept = await findSeededCourse(plan);
  if (kept) return kept;
  samples ??= gradeSamples(SEEDED_ASSIGNMENT);
  return seedCourse(demo.accounts.instructor.email, plan, await samples);
}
