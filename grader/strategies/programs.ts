// What each strategy means for a program.
import { MANY_THREADS } from "../machine/frozen-memory.ts";
import { followedBy, type Finding } from "../search/finding.ts";
import { sampleProgram } from "../search/program-runs.ts";
import { hasManyThreads, type Question } from "../search/question.ts";
import type { SearchOptions, Strategy } from "../search/strategy.ts";
import type { StrategyName } from "../support/check-names.ts";
import { Prng } from "../support/prng.ts";
import { Crowds } from "./crowds.ts";
import { exhaustive, searchExhaustively } from "./exhaustive.ts";
import { runProgramRounds } from "./program-rounds.ts";
import { inTurn, Priorities, RandomWalk } from "./program-schedulers.ts";
import { REPRODUCTION_BUDGET, schedulesAfter, threads } from "./threads.ts";

const DEFAULT_SCHEDULES = 2000;
const FIRST_SCHEDULES = 20;
const STATES_PER_SCHEDULE = 50;

function sampleEveryWay(question: Question, options: SearchOptions): Finding {
  const { seed, depth } = options;
  const schedulers = (): ReturnType<typeof inTurn> =>
    inTurn([new Priorities(new Prng(seed), depth), new RandomWalk(new Prng(seed)), new Crowds(new Prng(seed))]);
  return sampleProgram(question, schedulers, options);
}

/**
 * A few sampled runs come first. They show whether the program has too many threads for a search of its states, which
 * would otherwise spend its budget on the first few. They also reach its end, which that search may not.
 */
export function searchProgram(question: Question, options: SearchOptions, fillsGaps = true): Finding {
  const scouted = sampleEveryWay(question, { ...options, budget: Math.min(FIRST_SCHEDULES, options.budget) });
  if (scouted.witness) return scouted;
  const searched = searchStates({ ...question, known: scouted.known }, options);
  if (searched.witness || searched.gaps.length === 0) return searched;
  // No budget lets a search of states into these runs.
  const needsSamples = searched.gaps.some((gap) => gap === "many-threads" || gap === "long-time-outs");
  if (!fillsGaps && !needsSamples) return withGapsOf(searched, scouted);
  const budget = Math.ceil(options.budget / STATES_PER_SCHEDULE);
  const more = { ...options, budget, seed: options.seed + 1 };
  const sampled = sampleEveryWay({ ...question, known: searched.known }, more);
  // The earlier searches may have spent the allowance for long steps, but the first runs had it.
  const gaps = sampled.gaps.filter((gap) => gap !== "no-whole-run" || scouted.gaps.includes(gap));
  return withGapsOf(searched, { ...sampled, gaps });
}

function searchStates(question: Question, options: SearchOptions): Finding {
  const { known, property } = question;
  if (!hasManyThreads(known)) return searchExhaustively(question, options);
  if (!property.forbidsSpinning) return { gaps: ["many-threads"], known };
  // A sampled run shows a spin only by luck, and polling never. So each run is searched up to one thread too many.
  const thawed = known.thawed.filter((memory) => memory !== MANY_THREADS);
  return searchExhaustively({ ...question, known: { ...known, thawed } }, options);
}

/** The search of states has said what is left out. That sampling did not fill those gaps is no further one. */
function withGapsOf(searched: Finding, sampled: Finding): Finding {
  return followedBy(searched, { ...sampled, gaps: sampled.gaps.filter((gap) => gap !== "sampled") });
}

/** As for scenarios, a seeded search follows the rounds, so that a score does not hang on their luck. */
async function searchOnRealThreads(question: Question, options: SearchOptions): Promise<Finding> {
  const { sighting, ...rounds } = await runProgramRounds(question, options);
  const sampled = sampleEveryWay(question, { ...options, budget: 2 * schedulesAfter(options.budget) });
  if (!sighting || sampled.witness) return followedBy(rounds, { ...sampled, sighting });
  const { witness, known } = searchProgram(question, { ...options, budget: REPRODUCTION_BUDGET });
  // Only the controlled back end can tell an endless local loop from a long computation.
  const counts = witness || sighting.violation.fault?.kind !== "limit";
  return followedBy(rounds, { ...sampled, witness, known, sighting: counts ? sighting : undefined });
}

export const DEFAULT_PROGRAM_STRATEGY: Strategy = { ...exhaustive, search: searchProgram };

export const PROGRAM_STRATEGIES: Record<StrategyName, Strategy> = {
  exhaustive: { ...exhaustive, search: (question, options) => searchProgram(question, options, false) },
  random: {
    defaultBudget: DEFAULT_SCHEDULES,
    search: (question, options) => sampleProgram(question, () => new RandomWalk(new Prng(options.seed)), options),
  },
  pct: {
    defaultBudget: DEFAULT_SCHEDULES,
    search: (question, options) =>
      sampleProgram(question, () => new Priorities(new Prng(options.seed), options.depth), options),
  },
  threads: { ...threads, search: searchOnRealThreads },
};
