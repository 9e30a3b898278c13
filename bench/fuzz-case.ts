import { loadProblem, Prng, type CheckSettings, type Verdict } from "../grader/formats.ts";
import { check } from "../grader/library.ts";
import { corpusLabels, type Label } from "./corpus-labels.ts";
import { mutate, mutateKeepingTypes, mutateText } from "./mutations.ts";

export interface FuzzCase {
  /** The corpus label that it was made from. */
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

/** Anything that this throws is a finding. */
export async function verdictOn({ source, problem, settings }: FuzzCase): Promise<Verdict> {
  return (await check(source, loadProblem(problem), settings)).verdict;
}
