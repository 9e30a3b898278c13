import { Renaming } from "../../machine/symmetry/renaming.ts";
import { beginCounters, shiftCounters } from "../../machine/symmetry/shift-counters.ts";
import { Asymmetry } from "../../machine/symmetry/symmetry.ts";
import { ThreadOrder } from "../../machine/symmetry/thread-order.ts";
import type { ThreadTokens } from "../../machine/symmetry/thread-tokens.ts";
import { historyRenamer } from "../../specification/rename-histories.ts";
import { MAX_THREADS } from "../../program/limits.ts";
import type { LoopRule, Watcher } from "../property.ts";
import type { Runner } from "../runner.ts";

const NO_RENAMING = 0;
const WORK_PER_VISIT = 3;
/** Each explanation of a history is a list by thread, which is renamed and then looked up. */
const WORK_PER_LIST = 150;

/** Replaces each state that a search reaches by the one that stands for all its renamings and shifts. */
export class Representatives {
  /** The threads that really do swap names. */
  readonly classes: number[][];
  readonly renamings: Renaming[] = [];
  /** The index of the renaming that `represent` has just made. */
  latest = NO_RENAMING;
  private readonly order: ThreadOrder;
  private readonly indices = new Map<number, number>();
  private readonly renameHistory: ((history: number) => number)[] = [];

  /** The runner must be in its first state. It is charged for the renaming, which with many threads costs more than the steps. */
  constructor(
    private readonly runner: Runner,
    private readonly tokens: ThreadTokens,
    private readonly watcher: Watcher,
  ) {
    const { machine } = runner;
    // A rule about one thread needs that thread to keep its name. The first of each class does, and speaks for the rest.
    const keepsFirst = watcher.loops?.some(({ violation }) => violation.thread !== undefined);
    const { classes, counters } = tokens.symmetry;
    this.classes = classes.map((threads) => threads.slice(keepsFirst ? 1 : 0)).filter(({ length }) => length > 1);
    this.order = new ThreadOrder(machine, tokens, this.classes);
    this.indexOf(machine.threads.map((_, thread) => thread));
    beginCounters(machine, counters);
  }

  /** Those of the rules that mean the same under each renaming. */
  rulesAmong(rules: LoopRule[]): LoopRule[] {
    const { peers } = this.tokens;
    return rules.filter(({ violation: { thread } }) => thread === undefined || peers[thread][0] === thread);
  }

  /** Changes the machine, and gives the annotation that goes with its new state. */
  represent(annotation: number): number {
    const { runner, classes, order } = this;
    const { machine } = runner;
    const { counters } = this.tokens.symmetry;
    const { monitor } = this.watcher;
    // Only a history can be renamed. Any other note, such as who has timed out, would stay with the wrong thread.
    if (!monitor && annotation !== 0) throw new Asymmetry({ kind: "annotation" });
    if (counters.length > 0) shiftCounters(machine, counters);
    if (classes.length === 0) return annotation;
    const { visits } = order;
    const index = (this.latest = this.indexOf(order.names()));
    runner.work += WORK_PER_VISIT * (order.visits - visits);
    if (index === NO_RENAMING) return annotation;
    const renaming = this.renamings[index];
    const { lists } = renaming;
    renaming.applyTo(machine);
    const renamed = monitor ? (this.renameHistory[index] ??= historyRenamer(monitor, renaming))(annotation) : 0;
    runner.work += WORK_PER_LIST * (renaming.lists - lists);
    return renamed;
  }

  private indexOf(names: number[]): number {
    const key = names.reduce((sum, name) => sum * MAX_THREADS + name, 0);
    const { indices, renamings } = this;
    if (!indices.has(key)) indices.set(key, renamings.push(new Renaming(names, this.tokens)) - 1);
    return indices.get(key)!;
  }
}
