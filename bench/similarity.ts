// `node dist/bench/similarity.js [ranks] [time]`: where copies rank, and how long a report takes. Exits with 1 on a miss.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  languageOf,
  LANGUAGES,
  listAssignments,
  loadAssignment,
  loadExamples,
  packageRoot,
  Prng,
  sourceOf,
  type Language,
} from "../grader/formats.ts";
import { compareWorks } from "../grader/library.ts";
import { addAssignment } from "../server/assignments/add-assignment.ts";
import type { SimilarityView } from "../server/similarity/read-report.ts";
import { database } from "../server/storage/database.ts";
import { disguise } from "./disguise.ts";
import { withOwnSite, type OwnSite } from "./own-site.ts";
import { makeUpClass, rankOf, type MadeUpClass } from "./similar-class.ts";

/** The method's constants were chosen on seeds 1 to 7. */
const SEEDS = Array.from({ length: 10 }, (_, at) => 201 + at);
const TARGET_SECONDS = 10;

function report(work: string, figure: string, meets: boolean | null): void {
  console.log(`${meets === null ? "       " : meets ? "meets  " : "MISSES "}  ${work}: ${figure}`);
  if (meets === false) process.exitCode = 1;
}

function reportRanks(work: string, classes: MadeUpClass[], handedOut: string[], hasTarget: boolean): void {
  const ranks = classes.flatMap(({ works, copies }) => {
    const { pairs } = compareWorks({ works, collections: [], handedOut });
    return copies.map((ids) => rankOf(pairs, ids));
  });
  const [inTopTen, worst] = [ranks.filter((rank) => rank <= 10).length, Math.max(...ranks)];
  const figure = `${inTopTen} of ${ranks.length} copies in the top ten; the worst is ${worst === Infinity ? "not listed" : worst}`;
  report(`${work}, ${classes[0].works.length} solutions`, figure, hasTarget ? worst <= 10 : null);
}

function startersOf(name: string): string[] {
  const { starter, java } = loadAssignment(name);
  return [starter, java?.starter ?? ""];
}

/** The repository's solutions as one class, with five of them copied. */
function writtenClass(language: Language): (seed: number) => MadeUpClass {
  const folder = join(packageRoot, language === "java" ? "test/java/solutions" : "test/solutions");
  const written = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(ts|java)$/.test(name))
    .sort()
    .map((name) => sourceOf([{ name, text: readFileSync(join(folder, name), "utf8") }]));
  const references = listAssignments().flatMap((name) => loadExamples(name).references.map(({ source }) => source));
  const sources = [...written, ...references].filter((source) => languageOf(source) === language);
  return (seed) => {
    const [random, originals] = [new Prng(seed), new Set<number>()];
    while (originals.size < 5) originals.add(random.below(sources.length));
    const all = [...sources, ...[...originals].map((at) => disguise(sources[at]))];
    return {
      works: all.map((source, at) => ({ id: String(at), source, owners: [] })),
      copies: [...originals].map((at, copy) => [String(at), String(sources.length + copy)]),
    };
  };
}

function measureRanks(): void {
  for (const language of LANGUAGES) {
    for (const name of ["bounded-buffer", "spin-lock"] as const) {
      const classes = SEEDS.map((seed) => makeUpClass(name, language, seed));
      reportRanks(`${name} in ${language}`, classes, startersOf(name), name !== "spin-lock");
    }
    reportRanks(
      `written in ${language}`,
      SEEDS.map(writtenClass(language)),
      listAssignments().flatMap(startersOf),
      true,
    );
  }
}

/** From the request to the first page of pairs, on a worker that has done nothing yet the first time. */
async function measureTime({ url, demo }: OwnSite): Promise<void> {
  const { courseId } = demo;
  const headers = { Authorization: `Bearer ${demo.accounts.ta.token}` };
  for (const language of LANGUAGES) {
    const assignment = { ...loadAssignment("bounded-buffer"), name: `buffer-in-${language}` };
    const assignmentId = await addAssignment(database(), courseId, assignment);
    const { works, copies } = makeUpClass("bounded-buffer", language, SEEDS[0]);
    for (const { id, source } of works) {
      const [enrollments, submissions] = [
        { create: { courseId, role: "student" as const } },
        { create: { assignmentId, source } },
      ];
      await database().user.create({
        data: { name: id, email: `${language}-${id}@example.edu`, enrollments, submissions },
      });
    }
    const path = `${url}/api/v1/assignments/${assignmentId}/similarity`;
    const read = async (end = ""): Promise<SimilarityView> =>
      (await fetch(path + end, { headers })).json() as Promise<SimilarityView>;
    const began = performance.now();
    await fetch(path, { method: "POST", headers });
    while ((await read("/status")).status === "running" && performance.now() - began < 120_000) await sleep(50);
    const pairs =
      (await read()).report?.pairs.map(({ first, second }) => ({ first: first.name, second: second.name })) ?? [];
    const seconds = (performance.now() - began) / 1000;
    const ranks = copies.map((ids) => rankOf(pairs, ids));
    const figure = `${seconds.toFixed(2)} s, with the copies at ${ranks.join(", ")}`;
    report(`A report on ${works.length} in ${language}`, figure, seconds < TARGET_SECONDS && Math.max(...ranks) <= 10);
  }
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : ["ranks", "time"];
if (wanted.some((name) => name !== "ranks" && name !== "time")) {
  console.error("Choose from: ranks, time.");
  process.exit(2);
}
if (wanted.includes("ranks")) measureRanks();
if (wanted.includes("time")) await withOwnSite(measureTime);
