import { Thaw } from "../machine/frozen-memory.ts";
import type { Allowance } from "./allowance.ts";
import type { Finding, Gap } from "./finding.ts";
import type { Limits, Question } from "./question.ts";
import { isLong, Runner, type SearchLog } from "./runner.ts";
import { startMachine } from "./start.ts";

/** One attempt at a question: it starts machines, and collects what their runs leave out and learn. */
export class Search implements SearchLog {
  readonly gaps = new Set<Gap>();
  readonly longLoops: Set<number>;
  readonly allowance: Allowance;

  constructor(readonly question: Question) {
    this.longLoops = new Set(question.known.longLoops);
    this.allowance = question.allowance;
  }

  /** The question, with what has been learnt so far. */
  get informed(): Question {
    return { ...this.question, known: { ...this.question.known, longLoops: [...this.longLoops] } };
  }

  /** A new machine in its first state. Throws the `Fault` of a constructor that fails. */
  start(limits: Partial<Limits> = {}): Runner {
    const { question } = this;
    const machine = startMachine(question);
    const { setup } = machine;
    if (isLong(setup)) this.allowance.spend(setup.work);
    if (setup.gap) this.gaps.add(setup.gap);
    return new Runner(machine, { ...question.limits, ...limits }, this, isLong(setup) ? setup.work : 0);
  }
}

/**
 * Repeats `attempt`, with more memory thawed each time, until it ends without disproving what it assumed. Unless the last
 * attempt covers everything, it may not have reached what the earlier ones left out, so their gaps stand too.
 */
export function searchUntilStable<Result>(
  question: Question,
  attempt: (search: Search) => Result,
): Result & Pick<Finding, "gaps" | "known"> {
  const earlierGaps: Gap[] = [];
  for (let { thawed, longLoops } = question.known; ;) {
    const search = new Search({ ...question, known: { thawed, longLoops } });
    try {
      const result = attempt(search);
      const gaps = search.gaps.size === 0 ? [] : [...new Set([...earlierGaps, ...search.gaps])];
      return { ...result, gaps, known: search.informed.known };
    } catch (error) {
      if (!(error instanceof Thaw)) throw error;
      if (thawed.includes(error.memory)) throw new Error(`${error.memory} was thawed twice.`, { cause: error });
      thawed = [...thawed, error.memory];
      longLoops = [...search.longLoops];
      earlierGaps.push(...search.gaps);
    }
  }
}
