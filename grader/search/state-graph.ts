import type { Machine } from "../machine/machine.ts";
import { actorOf, firstActor, LEAP, SPURIOUS, withChoice, type Move } from "../machine/move.ts";
import { waitsForTime } from "../machine/program-threads.ts";
import { StateTable } from "../machine/state-table.ts";
import type { Step } from "../machine/step.ts";
import type { Renaming } from "../machine/symmetry/renaming.ts";
import { MAX_STATE_WORDS } from "../program/limits.ts";
import { OutOfFuel, TooLarge } from "../runtime/fault.ts";
import { IntList } from "../support/int-list.ts";
import { allowingForTime } from "./fairness.ts";
import { faultIn, type Violation, type Witness } from "./finding.ts";
import type { LoopRule, Watcher } from "./property.ts";
import { hasOrderings } from "./question.ts";
import { isLong, type Runner } from "./runner.ts";
import type { Search } from "./search.ts";
import { NOT_QUIET, StepCache } from "./step-cache.ts";
import { Representatives } from "./symmetry/representatives.ts";

/** A move that breaks the property at once, or a state that does; `then` leads on from the state. */
export interface Incident {
  violation: Violation;
  then: Move[];
  isStuck: boolean;
}

/** The target of a move that the search does not follow. */
export const NOWHERE = -1;

/** So that a budget in states also bounds memory and time, a state counts again for each of these. */
const WORDS_PER_STATE = 128;
const WORK_PER_STATE = 1000;
/** It takes longer to reach than another state, as no move to it is remembered. */
const COST_OF_REPRESENTATIVE = 2;
/** What it costs to restore a state, save the next and look it up, for each of its words. */
const WORK_PER_WORD = 2;
const WORK_PER_IGNORING_WORD = 8;
/** However slow the code is, this many states are searched: a submission must not pass by wasting time. */
const MIN_STATES = 1000;
const MANY_WAKE_UPS = 8;
const [CHANGES_MEMORY, RETURNS, TIMES_OUT, STANDS_ASIDE, STALE, LABEL_BITS] = [1, 2, 4, 8, 16, 5];

/** All but the first narrow a graph, so that it goes deeper for its budget. Such a graph proves nothing. */
export interface GraphOptions {
  keepsEdges: boolean;
  /** States that differ only in these places count as the first of them. Paths from the start stay real; cycles may not be. */
  ignoredPlaces?: ReadonlySet<number>;
  /** A thread leaps whenever it can. */
  leaps?: boolean;
}

/** The states that a search has reached, and the moves between them. State 0 is the first. */
export class StateGraph {
  readonly runner: Runner;
  readonly table: StateTable;
  readonly watcher: Watcher;
  /** Set if the question has tokens. A path then has to be unfolded to be a real run. */
  readonly representatives: Representatives | null;
  /** They change at the first step that lets time pass. */
  rules: LoopRule[];
  /** Those that the cache knew do not count. */
  movesRun = 0;

  /** By state: its moves are the edges from `firstEdge` up to `endEdge`. Both are -1 until it is expanded. */
  readonly firstEdge = new IntList();
  readonly endEdge = new IntList();
  /** By state: the actors that fairness obliges to move. */
  readonly obliged = new IntList();
  /** By state: a hash of where in the code the threads are. */
  readonly place = new IntList();
  private readonly pending = new IntList();
  private readonly parent = new IntList();
  private readonly parentMove = new IntList();

  readonly edgeTarget = new IntList();
  /** By edge: the move, and then the bits of what its step did. */
  private readonly edgeLabel = new IntList();
  /** Only with representatives. */
  private readonly edgeRenaming = new IntList();

  /** Under C11, by edge: the atomic that its step used, or 0. */
  readonly edgeAtomic: IntList | null;
  /** The stale edges that a loop may have, for now: see `stale-loops.ts`. */
  excused: ReadonlySet<number> = new Set();

  private readonly keepsEdges: boolean;
  private readonly ignoredPlaces?: ReadonlySet<number>;
  /** What is added to each move. */
  private readonly leap: number;
  private readonly machine: Machine;
  private readonly cache: StepCache | null;
  /** The cache, if nothing needs to see a step that adds nothing to the history. */
  private readonly quietSteps: StepCache | null;
  /** If not, a state is restored only for a move that the cache does not know. */
  private readonly readsMachine: boolean;
  private readonly firstAlike = new Map<string, number>();
  private incidents: Incident[] = [];
  private needsRestore = false;
  private allowsForTime = false;

  constructor(
    readonly search: Search,
    { keepsEdges, ignoredPlaces, leaps }: GraphOptions,
  ) {
    const { question } = search;
    this.keepsEdges = keepsEdges;
    this.ignoredPlaces = ignoredPlaces;
    this.leap = leaps ? LEAP : 0;
    this.runner = search.start(leaps ? { guessesWaits: true } : {});
    this.machine = this.runner.machine;
    this.table = new StateTable(this.machine);
    this.watcher = question.property.watch(question, this.runner);
    this.representatives = question.tokens ? new Representatives(this.runner, question.tokens, this.watcher) : null;
    const { loops = [] } = this.watcher;
    this.rules = this.representatives?.rulesAmong(loops) ?? loops;
    this.edgeAtomic = hasOrderings(question) ? new IntList() : null;
    const mayRemember = question.reductions.stepCache && !ignoredPlaces && !question.tokens && !hasOrderings(question);
    this.cache = mayRemember ? new StepCache(this.table, question.image.pool) : null;
    this.readsMachine = keepsEdges || this.watcher.beforeMoves !== undefined || this.machine.runtime.model.delaysWrites;
    this.quietSteps = this.watcher.monitor && !this.readsMachine && !leaps ? this.cache : null;
    this.reach(this.addPresent(0, this.machine.setup), NOWHERE, 0);
  }

  /** How much of a budget in states has been used. */
  get cost(): number {
    const { count, wordCount } = this.table;
    return Math.max(
      this.representatives ? COST_OF_REPRESENTATIVE * count : count,
      wordCount / WORDS_PER_STATE,
      count < MIN_STATES && !this.leap ? 0 : this.runner.work / WORK_PER_STATE,
    );
  }

  isExpanded(state: number): boolean {
    return state !== NOWHERE && this.firstEdge.items[state] >= 0;
  }

  moveOn(edge: number): Move {
    return this.edgeLabel.items[edge] >> LABEL_BITS;
  }

  returnsOn(edge: number): boolean {
    return (this.edgeLabel.items[edge] & RETURNS) !== 0;
  }

  changesOn(edge: number): boolean {
    return (this.edgeLabel.items[edge] & (RETURNS | CHANGES_MEMORY)) !== 0;
  }

  /** The names that the threads have at its target. */
  renamingOn(edge: number): Renaming | undefined {
    return this.representatives?.renamings[this.edgeRenaming.items[edge]];
  }

  isStale(edge: number): boolean {
    return (this.edgeLabel.items[edge] & STALE) !== 0;
  }

  /** Spurious wake-ups may come any number of times, but not for ever, or they would keep every sleeper busy. */
  allows(rule: LoopRule, edge: number): boolean {
    const move = this.moveOn(edge);
    return (
      !(move & SPURIOUS) &&
      (!this.isStale(edge) || this.excused.has(edge)) &&
      !(rule.forbidsTimeOuts && this.edgeLabel.items[edge] & TIMES_OUT) &&
      !(rule.forbidsStandingAside && this.edgeLabel.items[edge] & STANDS_ASIDE) &&
      this.isExpanded(this.edgeTarget.items[edge]) &&
      rule.allows(actorOf(move), this.returnsOn(edge))
    );
  }

  startsAt(rule: LoopRule, state: number): boolean {
    return rule.startsAt(this.table.annotationOf(state), this.pending.items[state]);
  }

  /** The moves by which the state was first reached. */
  pathTo(state: number): Move[] {
    const moves: Move[] = [];
    for (let at = state; at !== 0; at = this.parent.items[at]) moves.push(this.parentMove.items[at]);
    return moves.reverse();
  }

  witnessOf(state: number, { violation, then, isStuck }: Incident): Witness {
    return { violation, leadIn: [...this.pathTo(state), ...then], loop: isStuck ? [] : null };
  }

  /** Adds the state in which the step has left the machine. */
  private addPresent(reached: number, step: Step): number {
    const annotation = this.representatives?.represent(reached) ?? reached;
    const state = this.ignoredPlaces ? this.addIgnoring(this.ignoredPlaces, annotation) : this.table.add(annotation);
    this.runner.work += this.machine.codec.size * (this.ignoredPlaces ? WORK_PER_IGNORING_WORD : WORK_PER_WORD);
    if (state >= this.parent.length && this.machine.codec.size > MAX_STATE_WORDS) throw new TooLarge(step.site);
    return state;
  }

  private reach(state: number, from: number, move: Move): void {
    if (state < this.parent.length) return;
    this.parent.push(from);
    this.parentMove.push(move);
    if (this.keepsEdges)
      for (const list of [this.firstEdge, this.endEdge, this.obliged, this.place, this.pending]) list.push(-1);
  }

  private addIgnoring(places: ReadonlySet<number>, annotation: number): number {
    const words = this.machine.codec.snapshot(annotation);
    this.machine.codec.forEachPrimitive((place, index) => {
      if (places.has(place)) words[index] = 0;
    });
    const key = Buffer.from(words.buffer).toString("latin1");
    const state = this.firstAlike.get(key) ?? this.table.add(annotation);
    this.firstAlike.set(key, state);
    return state;
  }

  /** Tries every move of the state, and the `leap` if one is given, and gives what it finds wrong. */
  expand(state: number, leap?: Move): readonly Incident[] {
    const { machine, watcher, runner, quietSteps } = this;
    if (this.incidents.length > 0) this.incidents = [];
    this.needsRestore = !this.readsMachine;
    let annotation = this.readsMachine ? this.table.restore(state) : this.table.annotationOf(state);
    const actors = this.readsMachine ? machine.actors() : this.table.unfinishedIn(state);
    const resting = this.keepsEdges ? machine.resting() : 0;
    if (this.keepsEdges) this.describe(state);
    if (watcher.beforeMoves) {
      annotation = watcher.beforeMoves(annotation, () => this.table.restore(state));
      this.needsRestore = true;
    }

    let asleep = 0;
    let timed = 0;
    for (let rest = actors; rest !== 0; rest &= rest - 1) {
      const actor = firstActor(rest);
      const target = quietSteps === null ? NOT_QUIET : quietSteps.followQuiet(state, annotation, actor, runner);
      if (target !== NOT_QUIET) {
        this.reach(target, state, actor);
        continue;
      }
      const step = this.follow(state, annotation, actor | this.leap);
      const { outcome, choices, mayWake } = step;
      if (outcome === "asleep") {
        asleep |= 1 << actor;
        if (waitsForTime(step)) timed |= 1 << actor;
        if (mayWake) this.follow(state, annotation, actor | SPURIOUS | this.leap);
      } else for (let choice = 1; choice < choices; choice++) this.follow(state, annotation, withChoice(actor, choice));
    }
    if (leap !== undefined) this.follow(state, annotation, leap);

    const found = watcher.afterMoves?.(asleep);
    if (found) this.incidents.push({ ...found, isStuck: false });
    if (!this.keepsEdges) return this.incidents;
    this.endEdge.items[state] = this.edgeTarget.length;
    const obliged = (this.obliged.items[state] = (actors & ~asleep & ~resting) | timed);
    const broken =
      obliged === 0 ? this.rules.find((rule) => rule.mustMove === 0 && this.startsAt(rule, state)) : undefined;
    if (broken) this.incidents.push({ violation: broken.violation, then: [], isStuck: true });
    return this.incidents;
  }

  private describe(state: number): void {
    const { machine } = this;
    const { methods } = this.search.question;
    let pending = machine.pending();
    let place = 0;
    for (let thread = 0; thread < machine.threads.length; thread++) {
      place = Math.imul(place, 0x01000193) ^ machine.placeOf(thread);
      if (methods && pending & (1 << thread) && !methods.includes(machine.callOf(thread).method))
        pending ^= 1 << thread;
    }
    this.pending.items[state] = pending;
    this.place.items[state] = place;
    this.firstEdge.items[state] = this.edgeTarget.length;
  }

  private run(state: number, move: Move): Step {
    if (this.needsRestore) this.table.restore(state);
    const step = this.runner.move(move);
    this.movesRun++;
    this.needsRestore = step.outcome !== "asleep";
    if (step.outcome === "asleep") this.cache?.remember(state, step, state);
    return step;
  }

  /** Takes the move, and adds its edge unless the actor is asleep. */
  private follow(state: number, annotation: number, move: Move): Step {
    const { cache } = this;
    const recalled = cache === null ? null : cache.recall(state, move);
    if (recalled !== null && !isLong(recalled)) this.runner.work += recalled.work;
    const step = recalled ?? this.run(state, move);
    if (step.outcome === "asleep") return step;

    const after = this.annotationAfter(state, annotation, step);
    let target = NOWHERE;
    if (after !== null) {
      target = recalled !== null ? cache!.addTarget(state, after, step) : this.addPresent(after, step);
      if (recalled === null) cache?.remember(state, step, target);
      this.reach(target, state, step.move);
    }
    if (this.keepsEdges) {
      this.edgeTarget.push(target);
      const did =
        (step.changesMemory ? CHANGES_MEMORY : 0) |
        (step.returned ? RETURNS : 0) |
        (step.timesOut ? TIMES_OUT : 0) |
        (step.standsAside ? STANDS_ASIDE : 0) |
        (step.atomic?.isStale ? STALE : 0);
      if (this.representatives) this.edgeRenaming.push(this.representatives.latest);
      this.edgeAtomic?.push(step.atomic?.place ?? 0);
      this.edgeLabel.push((step.move << LABEL_BITS) | did);
      if (did & (TIMES_OUT | STANDS_ASIDE) && !this.allowsForTime)
        [this.allowsForTime, this.rules] = [true, allowingForTime(this.rules)];
    }
    return step;
  }

  private followsManyWakeUps(state: number): boolean {
    const wakeUps = this.pathTo(state).filter((move) => move & SPURIOUS);
    return wakeUps.length > MANY_WAKE_UPS || wakeUps.some((move) => move & LEAP);
  }

  /** Null if the run ends here, in an incident or in a gap. */
  private annotationAfter(state: number, annotation: number, step: Step): number | null {
    if (step.outcome === "abandoned") return null;
    if (step.fault?.kind === "limit" && !(step.fault instanceof OutOfFuel) && this.followsManyWakeUps(state)) {
      this.search.gaps.add("many-wake-ups");
      return null;
    }
    const after =
      step.outcome === "faulted" ? faultIn(step) : (this.watcher.afterStep?.(annotation, step) ?? annotation);
    if (typeof after === "number") return after;
    if (typeof after === "string") this.search.gaps.add(after);
    else this.incidents.push({ violation: after, then: [step.move], isStuck: false });
    return null;
  }
}
