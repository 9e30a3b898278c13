import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  filesOf,
  languageOf,
  listAssignments,
  loadAssignment,
  loadExamples,
  loadProblem,
  packageRoot,
  Prng,
  sourceOf,
  type CheckSettings,
  type Verdict,
} from "../grader/formats.ts";
import { check } from "../grader/library.ts";
import { corpusLabels, type Label } from "./corpus-labels.ts";
import { mutateJava } from "./java-mutations.ts";
import { mutate, mutateKeepingTypes, mutateText } from "./mutations.ts";

export interface FuzzCase {
  /** The corpus label or Java solution that it was made from. */
  origin: string;
  source: string;
  problem: string;
  settings: CheckSettings;
}

const MUTATIONS: ((source: string, random: Prng) => string)[] = [
  mutateKeepingTypes,
  (source, random) => mutateKeepingTypes(mutateKeepingTypes(source, random), random),
  (source, random) => `// @ts-nocheck\n${mutateKeepingTypes(mutate(source, random), random)}`,
  (source, random) => `// @ts-nocheck\n${mutate(source, random)}`,
  mutateText,
];
const SEARCHES = [
  { strategy: "exhaustive", budget: 200 },
  { strategy: undefined, budget: 200 },
  { strategy: "pct", budget: 10 },
  { strategy: "random", budget: 10 },
  { strategy: "threads", budget: 3 },
];

let labels: Label[] | undefined;

/** The same seed and corpus give the same case. */
export function fuzzCase(seed: number): FuzzCase {
  const random = new Prng(seed);
  const pick = <T>(options: T[]): T => options[random.below(options.length)];
  const { name, source, problem, settings } = pick((labels ??= corpusLabels()));
  const mutant = pick(MUTATIONS)(source, random);
  return { origin: name, source: mutant, problem, settings: { ...settings, threads: 2, ...pick(SEARCHES) } };
}

interface JavaSolution {
  assignment: string;
  source: string;
}

let javaSolutions: JavaSolution[] | undefined;

function loadJavaSolutions(): JavaSolution[] {
  const folder = join(packageRoot, "test/java/solutions");
  const unusual = readdirSync(folder).map((name) => {
    const text = readFileSync(join(folder, name), "utf8");
    return { assignment: /assignment: (\S+)/.exec(text)![1], source: sourceOf([{ name, text }]) };
  });
  const references = listAssignments().flatMap((assignment) =>
    loadExamples(assignment).references.map(({ source }) => ({ assignment, source })),
  );
  return [...unusual, ...references].filter(
    ({ assignment, source }) =>
      languageOf(source) === "java" && loadAssignment(assignment).problem.scenarios.length > 0,
  );
}

/** A mutant of a Java solution, on its problem's own scenarios. */
export function javaFuzzCase(seed: number): FuzzCase {
  const random = new Prng(seed);
  const pick = <T>(options: T[]): T => options[random.below(options.length)];
  const { assignment, source } = pick((javaSolutions ??= loadJavaSolutions()));
  const files = filesOf(source);
  const file = pick(files);
  for (let left = 1 + random.below(2); left > 0; left--) file.text = mutateJava(file.text, random);
  const search = pick(SEARCHES);
  const property = search.strategy === "threads" ? "safety" : pick(["safety", "race-freedom", "deadlock-freedom"]);
  const problem = loadAssignment(assignment).problem.name;
  return { origin: file.name, source: sourceOf(files), problem, settings: { property, threads: 2, ...search } };
}

/** Anything that this throws is a finding. */
export async function verdictOn({ source, problem, settings }: FuzzCase): Promise<Verdict> {
  return (await check(source, loadProblem(problem), settings)).verdict;
}
