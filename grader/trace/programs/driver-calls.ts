import { spellType } from "../../java/class-file/descriptors.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Step } from "../../machine/step.ts";
import { THIS_LABEL } from "../../program/source.ts";
import { isReference, UNDEFINED, type Word } from "../../runtime/words.ts";
import { shortened } from "../../support/phrases.ts";
import type { Namer } from "../namer.ts";
import type { CallSpan, TraceStep } from "../types.ts";
import type { DriverSource } from "./driver-source.ts";

/** One step can make millions of calls on an object that is not yet shared. */
const MAX_BRIEF_CALLS = 4;

interface Call {
  site: number;
  functionId: number;
  args: Word[];
  /** Undefined if it threw. */
  result?: Word;
  /** Set once it has outlasted the step that made it. Its numbers count the run's steps. */
  span?: CallSpan;
  isAnnounced?: boolean;
}

/** Follows a driver's calls of the submission. Those that it makes from a callback are part of the call around them. */
export class DriverCallWatch {
  readonly spans: CallSpan[] = [];
  /** By thread. */
  private readonly open = new Map<number, Call>();
  /** By thread: the sites of all the calls that it is in. */
  private readonly stacks: number[][] = [];
  /** In this step: the call that it completes, and those that lie wholly before or after its access. */
  private completed: Call | undefined;
  private brief: Record<"callsBefore" | "callsAfter", Call[]> = { callsBefore: [], callsAfter: [] };
  /** The call in which this step has made its access; null if outside any, and undefined until then. */
  private accessIn: Call | null | undefined;
  /** The driver's latest call, until the function that it leads to is entered. */
  private made: (Call & { thread: number }) | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly driver: DriverSource,
    private readonly namer: Namer,
  ) {}

  /** Such as `submit(function)`. */
  callOf(thread: number): string | undefined {
    return this.open.get(thread)?.span?.text;
  }

  /** Whether the running thread's innermost call is the driver's. In Java the runtime's site may be that of a `toString`. */
  isCallerDriver(): boolean {
    const { thread, site, program } = this.machine.runtime;
    return this.driver.hasSite((program.java && this.stacks[thread]?.at(-1)) ?? site);
  }

  /** The running thread's innermost call that is not the driver's. */
  siteInSubmission(): number | undefined {
    return this.stacks[this.machine.runtime.thread]?.findLast((site) => !this.driver.hasSite(site));
  }

  calling(site: number, callee: Word, args: Word[]): void {
    const { words, thread } = this.machine.runtime;
    (this.stacks[thread] ??= []).push(site);
    if (this.open.has(thread) || !isReference(callee) || !this.driver.hasSite(site)) return;
    this.made = { thread, site, functionId: words[(callee >> 2) + 1] >> 1, args };
  }

  /** In Java a call may pass through a bridge, which has the method's name. */
  entered(functionId: number): void {
    const { made } = this;
    const { functions } = this.machine.runtime.program;
    this.made = undefined;
    if (!made || this.driver.hasFunction(functionId)) return;
    if (functions[made.functionId]?.name === functions[functionId].name)
      this.open.set(made.thread, { ...made, functionId });
  }

  /** With no result, the call has thrown. */
  leaving(site: number, result?: Word): void {
    const { thread } = this.machine.runtime;
    const call = this.open.get(thread);
    this.stacks[thread]?.pop();
    if (this.made?.site === site) this.made = undefined;
    if (call?.site !== site) return;
    this.open.delete(thread);
    call.result = result;
    if (call.span || call === this.accessIn) return void (this.completed = call);
    const calls = this.brief[this.accessIn === undefined ? "callsBefore" : "callsAfter"];
    if (calls.length <= MAX_BRIEF_CALLS) calls.push(call);
  }

  accessing(): void {
    if (this.accessIn === undefined) this.accessIn = this.open.get(this.machine.runtime.thread) ?? null;
  }

  /** A call is said to start with its first access, although it may have been made at the end of an earlier step. */
  afterStep({ thread, fault }: Step, index: number, told: TraceStep | null): void {
    const { completed, brief } = this;
    const pending = this.open.get(thread);
    const current = completed ?? (pending === this.accessIn || fault ? pending : undefined);
    if (pending) pending.span ??= this.begin(thread, pending, index);
    if (current && (told || current.span)) {
      const span = (current.span ??= this.begin(thread, current, index));
      if (!current.isAnnounced) span.first = index;
      if (!current.isAnnounced && told) told.starts = span.text;
      current.isAnnounced = true;
      if (completed) Object.assign(span, { text: this.withOutcome(span.text, completed), last: index });
      if (completed && told) told[completed.result === undefined ? "throwsFrom" : "returns"] = span.text;
    }
    for (const when of ["callsBefore", "callsAfter"] as const) {
      if (told && brief[when].length > 0)
        told[when] = brief[when].map((call, at) =>
          at < MAX_BRIEF_CALLS ? this.withOutcome(this.textOf(call), call) : "…",
        );
      brief[when].length = 0;
    }
    this.completed = this.accessIn = this.made = undefined;
  }

  private begin(thread: number, call: Call, index: number): CallSpan {
    const span = { thread, text: this.textOf(call), first: index, last: null };
    this.spans.push(span);
    return span;
  }

  private textOf({ functionId, args }: Call): string {
    return shortened(`${this.nameOf(functionId)}(${args.map((word) => this.namer.name(word)).join(", ")})`);
  }

  /** The submission's own name for it: the driver's expression would give the driver away. */
  private nameOf(functionId: number): string {
    const { functions, classes, shapes, java } = this.machine.runtime.program;
    const { name, locals } = functions[functionId];
    if (name !== "constructor") return name;
    const type = locals.find((local) => local.name === THIS_LABEL)?.type;
    if (java) return type ? `new ${spellType(type)}` : name;
    return `new ${shapes[classes.find(({ constructorId }) => constructorId === functionId)!.instanceShape].label}`;
  }

  private withOutcome(text: string, { result, span, functionId }: Call): string {
    if (result === undefined) return span ? text : `${text}, which throws`;
    const { name } = this.machine.runtime.program.functions[functionId];
    return result === UNDEFINED || name === "constructor" ? text : shortened(`${text} → ${this.namer.name(result)}`);
  }
}
