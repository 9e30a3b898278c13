import { Machine } from "../machine/machine.ts";
import { withChoice } from "../machine/move.ts";
import { StateTable } from "../machine/state-table.ts";
import { guarded } from "../machine/symmetry/guard.ts";
import type { Renaming } from "../machine/symmetry/renaming.ts";
import type { ThreadTokens } from "../machine/symmetry/thread-tokens.ts";
import type { CompiledFunction } from "../program/program.ts";
import { lineOf } from "../program/source.ts";
import { Fault } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import { formatCall, formatValue, THREW, type Call, type Value } from "../runtime/value.ts";
import { UsageError } from "../support/usage-error.ts";
import { GuardWatch } from "./guard-watch.ts";
import { alwaysThrows } from "./throws.ts";

/** The result of a call that has not returned. */
export const UNFINISHED = -1;
export const INITIAL_STATE = 0;
/** The id of `undefined`. */
const NO_RESULT = 0;
const CONSTRUCTOR = "its constructor";
const WORK_PER_RUN = 400;

/** Where one atomic part of a call can lead. */
export interface Transition {
  state: number;
  result: number;
  /** When it stopped at a `waitUntil`: what it means if the call returns regardless. */
  message: string | null;
  /** The site of that `waitUntil`, unless the call stood there already. */
  site: number;
}

/** The specification does not compile, has crashed, or has refused a scenario's calls. */
export class SpecificationError extends UsageError {
  constructor(
    message: string,
    readonly line: number | null,
    /** It did so on purpose, so the scenario is to blame. */
    readonly isRefusal = false,
  ) {
    super(message);
  }
}

export interface SpecificationOptions {
  /** JSON has no `undefined`, so a recorded history writes `null` for it. */
  nullIsUndefined?: boolean;
  /** Tells a call that waits at a guard from one that has not begun, at the cost of more states: see `GuardWatch`. */
  seesEveryWait?: boolean;
  /** Its `throw` refuses the calls that led to it, as a failed `assert` does. */
  refusesByThrowing?: boolean;
  tokens?: ThreadTokens;
}

/** A specification class as a pure step function over numbered states, calls and results. */
export class Specification {
  readonly calls: Call[] = [];
  readonly results: Value[] = [undefined];
  readonly canWait: boolean;
  /** Set if it has a `throw`. A submission's exceptions are then results, and its machines note here that one came. */
  readonly throws: { isSeen: boolean } | undefined;
  /** The state in which a history begins. */
  readonly initial: number = INITIAL_STATE;
  /** What running it has cost so far, in local work. */
  readonly meter = { work: 0 };
  private readonly machine: Machine;
  private readonly methods: Map<string, CompiledFunction>;
  private readonly table: StateTable;
  private readonly outcomes: Map<number, Transition[]>[] = [];
  /** Made-up runs try the same refused call again and again, and an error is slow to make. */
  private readonly refusals = new Map<string, SpecificationError>();
  /** By state: the threads whose call stands at a `waitUntil`. */
  private readonly waiting: number[] = [0];
  private readonly callIds = new Map<Call | string, number>();
  private readonly returnsVoid: boolean[] = [];
  private readonly primitiveIds = new Map<Value, number>([[undefined, NO_RESULT]]);
  private readonly objectIds = new Map<Value, number>();

  constructor(
    readonly image: Image,
    private readonly args: Value[],
    readonly threads: number,
    private readonly options: SpecificationOptions = {},
  ) {
    const scenario = { args, threads: Array.from({ length: threads }, () => []), forever: false };
    const reductions = { frozenMemory: false, privateObjects: true };
    this.methods = methodsOf(image);
    this.canWait = image.uses("waitInSpecification");
    this.throws = canThrow(image) ? { isSeen: false } : undefined;
    const throws = this.throws && !options.refusesByThrowing ? { isSeen: false } : undefined;
    try {
      const { tokens } = options;
      this.machine = new Machine(image, scenario, {
        memory: "sc",
        thawed: [],
        reductions,
        atomic: true,
        throws,
        tokens,
      });
    } catch (error) {
      throw error instanceof Fault ? this.refusal(CONSTRUCTOR, error) : error;
    }
    this.table = new StateTable(this.machine);
    this.table.add(0);
  }

  /** The same specification, with the same numbering, for histories that begin in another state. */
  from(initial: number): Specification {
    return Object.assign(Object.create(Specification.prototype) as Specification, this, { initial });
  }

  /** The same specification, with a numbering of its own, whose states can be `renamed`. */
  withTokens(tokens: ThreadTokens): Specification {
    const twin = new Specification(guarded(this.image), this.args, this.threads, { ...this.options, tokens });
    return Object.assign(twin, { throws: this.throws });
  }

  renamed(state: number, renaming: Renaming): number {
    const { machine, table } = this;
    table.restore(state);
    renaming.applyTo(machine);
    const after = table.add(0);
    this.waiting[after] = machine.pending();
    return after;
  }

  /** In words. */
  sizeOf(state: number): number {
    return this.table.memorySizeOf(state);
  }

  callId(call: Call): number {
    let id = this.callIds.get(call);
    if (id !== undefined) return id;
    const text = formatCall(call);
    id = this.callIds.get(text) ?? this.calls.push(call) - 1;
    this.returnsVoid[id] ??= this.methods.get(call.method)?.returnsVoid ?? false;
    this.callIds.set(text, id).set(call, id);
    return id;
  }

  /** Whatever a `void` method returns is ignored, as TypeScript's callers would ignore it. */
  resultId(call: number, returned: Value): number {
    if (this.returnsVoid[call] && returned !== THREW) return NO_RESULT;
    return this.valueId(this.options.nullIsUndefined ? (returned ?? null) : returned);
  }

  /** Its index in `results`. */
  valueId(value: Value): number {
    const isObject = typeof value === "object" && value !== null;
    const ids = isObject ? this.objectIds : this.primitiveIds;
    const key = isObject && value !== THREW ? formatValue(value) : value;
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = this.results.push(value) - 1));
    return id;
  }

  /** Whether the call has returned a value that means something. */
  showsResult(call: number, result: number): boolean {
    return result !== UNFINISHED && !this.returnsVoid[call];
  }

  isWaiting(state: number, thread: number): boolean {
    return (this.waiting[state] & (1 << thread)) !== 0;
  }

  /** Starts the thread's call, or goes on with it if the state has it waiting. */
  advance(state: number, thread: number, call: number): Transition[] {
    const known = (this.outcomes[state] ??= new Map());
    const key = call * this.threads + thread;
    let outcomes = known.get(key);
    if (!outcomes) known.set(key, (outcomes = this.run(state, thread, call)));
    return outcomes;
  }

  private run(state: number, thread: number, call: number): Transition[] {
    const { machine, table } = this;
    const refused = this.refusals.size > 0 && this.refusals.get(`${state} ${thread} ${call}`);
    if (refused) throw refused;
    const outcomes: Transition[] = [];
    for (let choices = 1; outcomes.length < choices;) {
      table.restore(state);
      const guard = new GuardWatch(machine.runtime);
      if (this.canWait) machine.runtime.observer = guard;
      const step = machine.advance(thread, withChoice(thread, outcomes.length), this.calls[call]);
      if (step.outcome !== "moved") {
        const refusal = this.refusal(formatCall(this.calls[call]), step.fault);
        this.refusals.set(`${state} ${thread} ${call}`, refusal);
        throw refusal;
      }
      if (step.returned && step.result === THREW) this.checkCanReturn(this.calls[call], step.site);
      const result = step.returned ? this.resultId(call, step.result) : UNFINISHED;
      const hasNotBegun = step.sleepsFor !== null && step.started && guard.isOnlyAGuard && !this.options.seesEveryWait;
      const after = hasNotBegun ? state : table.add(0);
      if (!hasNotBegun) this.waiting[after] = machine.pending();
      outcomes.push({ state: after, result, message: step.sleepsFor, site: guard.site });
      choices = step.choices;
      this.meter.work += WORK_PER_RUN + step.work + 2 * machine.codec.size;
    }
    return outcomes;
  }

  private checkCanReturn(call: Call, site: number): void {
    if (alwaysThrows(this.methods.get(call.method)!))
      throw this.refusal(formatCall(call), new Fault("exception", "it throws whatever has happened before", site));
  }

  /** With no fault, the heap has run out. */
  private refusal(where: string, fault: Fault | null): SpecificationError {
    const line = fault && lineOf(this.image.program, fault.site);
    const reason = `${fault?.message ?? "it uses too much memory"}${line ? ` (its line ${line})` : ""}`;
    const isRefusal =
      /^an assertion failed|AssertionError/.test(reason) || (where === CONSTRUCTOR && canThrow(this.image));
    return new SpecificationError(
      `The specification does not allow these calls: in ${where}, ${reason}.`,
      line,
      isRefusal,
    );
  }
}

export function canThrow(specification: Image): boolean {
  return specification.uses("throwAsSpecified");
}

export interface Method {
  /** As the source has it. */
  name: string;
  parameterCount: number;
  returnsVoid: boolean;
  returnsNull?: boolean;
}

/** The methods of a program's exported class, its own and inherited. */
export function methodsOf({ program }: Image): Map<string, CompiledFunction> {
  const methods = new Map<string, CompiledFunction>();
  for (let id = program.exportedClass; id >= 0; id = program.classes[id].parent) {
    for (const { name, kind, functionId } of program.shapes[program.classes[id].instanceShape].members) {
      const { text, isPublic } = program.names[name];
      if (kind === "method" && isPublic && !methods.has(text)) methods.set(text, program.functions[functionId]);
    }
  }
  return methods;
}
