// Judges one run against a limit, so that a costly run is replayed, explained and explored like any other failure.
import { Thaw } from "../machine/frozen-memory.ts";
import { actorsIn, type Move } from "../machine/move.ts";
import { cost } from "../properties/cost.ts";
import { replayStrictly } from "../search/conclude.ts";
import type { Counterexample, Violation } from "../search/finding.ts";
import type { CostLimit, Property } from "../search/property.ts";
import type { Question } from "../search/question.ts";
import type { Runner } from "../search/runner.ts";
import { Search } from "../search/search.ts";
import { formatCalls } from "../runtime/scenario.ts";
import { count } from "../support/phrases.ts";
import { Wording } from "../trace/wording.ts";
import { CacheMeter } from "./cache-meter.ts";
import { AllocationMeter, StepMeter, type Meter } from "./meter.ts";
import { addTo, profile } from "./profile.ts";
import { describeAmount } from "./wording.ts";

/** A call that takes this many more steps beside another than before or after it has been held up. A lost race on a counter costs less. */
export const SLACK = 40;

export function meterFor(measure: CostLimit["measure"], runner: Runner): Meter {
  if (measure === "remote-accesses") return new CacheMeter(runner);
  return measure === "allocation" ? new AllocationMeter(runner) : new StepMeter(runner);
}

export function withinCostLimit(limit: CostLimit): Property {
  return {
    ...cost,
    limit,
    judge(question) {
      let moves: Move[] = [];
      return {
        beginRun: () => void (moves = []),
        afterStep({ normalMove }) {
          moves.push(normalMove);
          return false;
        },
        verdict() {
          const violation = overspendingIn(question, moves, limit);
          return violation ? { violation, moves: moves.length } : null;
        },
      };
    },
  };
}

/** Undefined unless the moves, made afresh, go over the limit. */
export function confirmCostly(question: Question, moves: Move[], limit: CostLimit): Counterexample | undefined {
  return replayStrictly({ ...question, property: withinCostLimit(limit) }, moves, null);
}

/** One operation of one thread, and what it has spent so far. */
interface Account {
  thread: number;
  /** The position of its first call. */
  first: number;
  spent: number;
}

/** It counts on a machine of its own, as tracing a run adds to its work. */
function overspendingIn(question: Question, moves: Move[], limit: CostLimit): Violation | undefined {
  try {
    return new Audit(question, moves, limit).violation();
  } catch (error) {
    // Only a schedule that a student steers can need other memory thawed.
    if (error instanceof Thaw) return undefined;
    throw error;
  }
}

class Audit {
  private readonly runner: Runner;
  /** For each move. */
  private readonly charges: { account: Account; amount: number; site?: number }[] = [];

  constructor(
    private readonly question: Question,
    private readonly moves: Move[],
    private readonly limit: CostLimit,
  ) {
    this.runner = new Search(question).start();
    const meter = meterFor(limit.measure, this.runner);
    const open = new Map<number, Account>();
    for (const move of moves) {
      const positions = this.runner.machine.threads.map(({ position }) => position);
      const { thread } = meter.move(move);
      const first = positions[thread] - (positions[thread] % this.lengthOf(thread));
      if (open.get(thread)?.first !== first) open.set(thread, { thread, first, spent: 0 });
      const account = open.get(thread)!;
      account.spent += meter.amount;
      this.charges.push({ account, amount: meter.amount, ...(meter instanceof CacheMeter && { site: meter.site }) });
    }
  }

  violation(): Violation | undefined {
    const { measure, bound, alone } = this.limit;
    const most = (thread: number): number => (alone ? alone[thread] + SLACK : bound);
    const over = this.charges.find(({ account }) => account.spent > most(account.thread))?.account;
    if (!over) return alone && this.sleeper();
    const who = this.describe(over);
    const reason = alone
      ? `${who} has taken ${count(over.spent, "step")} beside ${this.describeOther(over.thread)}, and would take at most ${alone[over.thread].toLocaleString("en")} before or after it. It waits, or starts again.`
      : `${who} has cost ${describeAmount(measure, over.spent)}, and the bound is ${bound.toLocaleString("en")}.`;
    const amounts = this.charges.map(({ account, amount }) => (account === over ? amount : 0));
    return { kind: "too-costly", thread: over.thread, reason, bill: { amounts, sites: this.sitesOf(amounts) } };
  }

  private sleeper(): Violation | undefined {
    const { machine } = this.runner;
    const restore = machine.checkpoint();
    for (const thread of actorsIn(machine.pending())) {
      const { outcome } = machine.move(thread);
      restore();
      if (outcome !== "asleep") continue;
      const reason = `${this.describe({ thread, first: 0 })} has to wait for ${this.describeOther(thread)}.`;
      return { kind: "too-costly", thread, reason, bill: { amounts: [], sites: new Map(), waits: true } };
    }
    return undefined;
  }

  private sitesOf(amounts: number[]): Map<number, number> {
    const { measure } = this.limit;
    if (measure !== "remote-accesses") return profile(this.question, this.moves, amounts, measure === "allocation");
    const sites = new Map<number, number>();
    this.charges.forEach(({ site }, index) => addTo(sites, site!, amounts[index]));
    return sites;
  }

  private lengthOf(thread: number): number {
    return this.limit.lengths?.[thread] ?? this.question.scenario.threads[thread].length;
  }

  private callsOf(thread: number, first: number): string {
    const wording = new Wording(this.question.image);
    const calls = this.question.scenario.threads[thread].slice(first, first + this.lengthOf(thread));
    return formatCalls(
      calls.map((call) => wording.renamed(call)),
      Infinity,
    );
  }

  private describe({ thread, first }: Pick<Account, "thread" | "first">): string {
    return `Thread ${thread}'s ${this.callsOf(thread, first)}`;
  }

  private describeOther(thread: number): string {
    const other = thread === 0 ? 1 : 0;
    return `thread ${other}'s ${this.callsOf(other, 0)}`;
  }
}
