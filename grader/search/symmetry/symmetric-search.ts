import { Thaw } from "../../machine/frozen-memory.ts";
import { guarded } from "../../machine/symmetry/guard.ts";
import { Asymmetry, type Symmetry } from "../../machine/symmetry/symmetry.ts";
import { ThreadTokens } from "../../machine/symmetry/thread-tokens.ts";
import { MAX_TAG } from "../../machine/symmetry/token-words.ts";
import { Fault, TooLarge } from "../../runtime/fault.ts";
import { SpecificationError } from "../../specification/specification.ts";
import { Allowance } from "../allowance.ts";
import { expandGraph } from "../breadth-first.ts";
import type { Merge, Witness } from "../finding.ts";
import { hasOrderings, NO_SHORT_CUTS, type Knowledge, type Question } from "../question.ts";
import { replay, thawNeededFor } from "../replay.ts";
import { Search, searchUntilStable } from "../search.ts";
import { StateGraph } from "../state-graph.ts";
import type { SearchOptions } from "../strategy.ts";
import { alikeThreads } from "./alike-threads.ts";
import { findGrowingWords } from "./growing-words.ts";
import { unfold, type RealRun } from "./unfold.ts";

const MAX_PERIOD = 256;

type Budget = Pick<SearchOptions, "budget" | "onProgress">;

/** A real failure, or else a proof. */
export interface Decision {
  witness?: Witness;
  states: number;
  merges: Merge[];
}

function canUseSymmetry(question: Question): boolean {
  const { reductions, property, mayWait, scenario, image } = question;
  if (!reductions.symmetry || !property.allowsSymmetry || mayWait) return false;
  return !scenario.program && !scenario.before && !hasOrderings(question) && !image.program.java?.hasPlainMode;
}

/**
 * Searches one state for all its renamings and shifts: see docs/reductions.md. Undefined if that decides nothing, in
 * which case it has left no mark on the search: memory that it thawed would give the plain search more steps to cover.
 */
export function searchWithSymmetry(search: Search, options: Budget): Decision | undefined {
  const question = search.informed;
  const { decision, known } = decideWithSymmetry(question, options);
  // A decision holds only with the memory thawed that it needed, so the search must learn that and come here again.
  const memory = known.thawed.at(question.known.thawed.length);
  if (decision && memory) throw new Thaw(memory);
  return decision;
}

export function decideWithSymmetry(question: Question, options: Budget): { decision?: Decision; known: Knowledge } {
  if (!canUseSymmetry(question)) return { known: question.known };
  return searchUntilStable(question, (search) => ({ decision: assumeLessAndLess(search.question, options) }));
}

function assumeLessAndLess(question: Question, options: Budget): Decision | undefined {
  const { threads, forever } = question.scenario;
  const growing = forever ? findGrowingWords(aside(question)) : [];
  if (growing.length > MAX_TAG) return undefined;
  const counters = growing.map((position) => ({ positions: [position], period: 1 }));
  let symmetry: Symmetry | undefined = { ...alikeThreads(threads, true), counters };
  const spent = { states: 0 };
  while (symmetry && symmetry.classes.length + symmetry.counters.length > 0) {
    try {
      return decide(question, symmetry, { ...options, budget: options.budget - spent.states }, spent);
    } catch (error) {
      // The plain search reports these, if it gets that far.
      if (error instanceof Fault || error instanceof SpecificationError || error instanceof TooLarge) return undefined;
      if (!(error instanceof Asymmetry)) throw error;
      symmetry = weakened(symmetry, error, question);
    }
  }
  return undefined;
}

/** Long steps leave it a gap at once, and cost the grade's allowance nothing. */
function aside(question: Question): Search {
  return new Search({ ...question, allowance: new Allowance(0) });
}

function decide(
  question: Question,
  symmetry: Symmetry,
  options: Budget,
  spent: { states: number },
): Decision | undefined {
  const tokens = new ThreadTokens(symmetry);
  const image = guarded(question.image);
  image.forgetValues();
  const search = aside({ ...question, image, tokens, specification: question.specification.withTokens(tokens) });
  const graph = new StateGraph(search, { keepsEdges: question.property.isLiveness });
  const merges = mergesOf(graph, symmetry);
  if (merges.length === 0) return undefined;
  try {
    const { witness, isExhausted } = expandGraph(graph, { ...options, stops: () => search.gaps.size > 0 });
    const states = graph.table.count;
    if (!witness) return isExhausted && search.gaps.size === 0 ? { states, merges } : undefined;
    const real = replayed(question, unfold(graph, witness), witness.loop?.length);
    return real && { witness: real, states, merges };
  } finally {
    spent.states += graph.cost;
  }
}

function mergesOf({ representatives }: StateGraph, { counters }: Symmetry): Merge[] {
  const merges: Merge[] = representatives!.classes.length > 0 ? ["renamed-threads"] : [];
  return counters.length > 0 ? [...merges, "shifted-counters"] : merges;
}

/** With the real numbers in place of tokens. The loop is made of turns with `turn` moves each. */
function replayed(question: Question, { leadIn, loop }: RealRun, turn = 0): Witness | undefined {
  const strict = { ...question, limits: NO_SHORT_CUTS };
  // Threads that are in the same state swap names for nothing, so the real state may come back before the names do.
  for (let length = turn; loop && length < loop.length; length += turn) {
    const shorter = replay(strict, leadIn, loop.slice(0, length), { exactOnly: true });
    if (shorter) return shorter;
  }
  const witness = replay(strict, leadIn, loop);
  const memory = witness ? undefined : thawNeededFor(strict, leadIn);
  if (memory) throw new Thaw(memory);
  return witness;
}

/** What is left to assume. Nothing, if a counter's size matters, as the states then have no end. */
function weakened(symmetry: Symmetry, { cause }: Asymmetry, { scenario }: Question): Symmetry | undefined {
  const { ownValues, counters } = symmetry;
  switch (cause.kind) {
    case "annotation":
    case "counters":
      return undefined;
    case "threads":
      if (ownValues.flat().length > 0) return { ...alikeThreads(scenario.threads, false), counters };
      return symmetry.classes.length > 0 ? { classes: [], ownValues, counters } : undefined;
    case "compared": {
      const [first, second] = [counters[cause.first], counters[cause.second]];
      const joined = {
        positions: [...first.positions, ...second.positions],
        period: commonPeriod(first.period, second.period),
      };
      return { ...symmetry, counters: [joined, ...counters.filter((other) => other !== first && other !== second)] };
    }
    case "remainder": {
      const counter = counters[cause.counter];
      const period = commonPeriod(counter.period, cause.divisor);
      return period > MAX_PERIOD
        ? undefined
        : { ...symmetry, counters: counters.with(cause.counter, { ...counter, period }) };
    }
  }
}

function commonPeriod(first: number, second: number): number {
  let multiple = second;
  while (multiple % first !== 0) multiple += second;
  return multiple;
}
