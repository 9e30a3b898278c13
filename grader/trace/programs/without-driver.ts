// What a student may see of a test whose driver is hidden. Each part is built anew from the fields that are known to be
// safe, so a field that is added to traces later stays out until it is named here. Step numbers do not change.
import { choiceOf } from "../../machine/move.ts";
import { placeIn, type Place } from "../../program/place.ts";
import { count } from "../../support/phrases.ts";
import type {
  Advice,
  CallSpan,
  Choice,
  Exploration,
  Outcome,
  ShownObject,
  ShownThread,
  Slot,
  StateChange,
  Trace,
  TraceStep,
  Wait,
} from "../types.ts";
import { describeProgramFailure } from "./messages.ts";

const ITS_CODE = "the test's code";
const ITS_TYPE = "TestObject";
const DOES_NOT_FIT =
  "The test's own code does not compile with yours. Keep the names and signatures of the starter, and add no file or class that the test may have too.";
const DIAGNOSTIC = /^(?=.+, line \d+, column \d+: )/m;
const ASSERTION = /^an (assertion failed|exception was not caught: AssertionError)/;
/** The message of any other exception is a string of the driver's, or quotes one of its expressions. */
const EXCEPTION = /^an exception was not caught(: [A-Z][\w$]*(?=[:,]|$))?/;

interface Result {
  message: string;
  trace: Trace | null;
}

/** A copy with nothing from the source of the driver in that file, but for the message of a failed assertion. */
export function withoutDriver<Given extends Result>(result: Given, driverFile: string): Given {
  const { message, trace } = result;
  const veil = new Veil(driverFile, trace?.driver?.types);
  const shown = trace && veil.trace(trace);
  return {
    ...result,
    message: shown && !isCallsOnly(shown) ? describeProgramFailure(shown) : veil.message(message),
    trace: shown,
    ...("diagnostics" in result && {
      diagnostics: (result.diagnostics as Place[]).filter(({ file }) => file !== driverFile),
    }),
  };
}

export function explorationWithoutDriver(exploration: Exploration, driverFile: string): Exploration {
  const { start, steps, choices, calls, outcome, foundAgain, driver } = exploration;
  const veil = new Veil(driverFile, driver?.types);
  return {
    start: veil.change(start),
    steps: steps.map((step) => veil.step(step)),
    choices: veil.choices(choices),
    calls: veil.calls(calls),
    outcome: veil.outcome(outcome),
    ...(foundAgain && { foundAgain: withoutDriver(foundAgain, driverFile) }),
  };
}

/** On real threads nothing is known of a run that hangs, so its sentence has nothing of the driver's. */
function isCallsOnly({ waits, fault, race, ticks }: Trace): boolean {
  return waits.length === 0 && !fault && !race && !ticks;
}

type Failure = Omit<Extract<Outcome, { status: "violation" }>, "status" | "message">;

/** For one trace or exploration, whose changes of state must pass through in order. */
class Veil {
  private readonly shownIds = new Set<string>();

  constructor(
    private readonly file: string,
    private readonly types: readonly string[] = [],
  ) {}

  message(text: string): string {
    if (!text.includes(this.file)) return this.named(text);
    if (!DIAGNOSTIC.test(text))
      return text.replace(/^At line \d+ of .+?, /, "In the test's code, ").replaceAll(this.file, "the test");
    const own = text.split(DIAGNOSTIC).filter((diagnostic) => !diagnostic.includes(this.file));
    return [...own.map((diagnostic) => diagnostic.trimEnd()), DOES_NOT_FIT].join("\n");
  }

  trace(trace: Trace): Trace {
    const { threadCount, start, steps, choices, statesEndAt, calls, realThreads } = trace;
    return defined({
      ...this.failure(trace),
      isProgram: true,
      construction: "",
      scenario: "",
      threadCount,
      start: start && this.change(start),
      steps: steps.map((step) => this.step(step, trace)),
      choices: choices && this.choices(choices),
      statesEndAt,
      calls: calls && this.calls(calls),
      realThreads,
      replay: null,
    });
  }

  outcome(outcome: Outcome): Outcome {
    if (outcome.status !== "violation") return outcome;
    const failure = this.failure(outcome);
    return { status: "violation", ...failure, message: describeProgramFailure(failure) };
  }

  calls(calls: CallSpan[]): CallSpan[] {
    return calls.map(({ thread, text, first, last }) => ({ thread, text: this.named(text), first, last }));
  }

  step(step: TraceStep, trace?: Trace): TraceStep {
    const { thread, folded, cost, culprit, flush, move, spawned, ends, choices, driverLogs = [] } = step;
    const named = (text: string | undefined): string | undefined => text && this.named(text);
    const logs = step.logs?.filter((_, index) => !driverLogs.includes(index)).map((line) => this.named(line));
    return defined({
      thread,
      ...this.place(step),
      ...this.deed(step, trace),
      starts: named(step.starts),
      returns: named(step.returns),
      throwsFrom: named(step.throwsFrom),
      callsBefore: step.callsBefore?.map((call) => this.named(call)),
      callsAfter: step.callsAfter?.map((call) => this.named(call)),
      logs: logs?.length ? logs : undefined,
      ...{ folded, cost, culprit, flush, move, spawned, ends },
      stale: step.stale && !this.has(step) ? this.staleness(step.stale) : undefined,
      choices: choices && this.choices(choices),
      change: step.change && this.change(step.change),
    });
  }

  choices(choices: Choice[]): Choice[] {
    return choices.map(({ move, thread, flush, detail, ofDriver }) => {
      const shown = ofDriver ? `takes option ${choiceOf(move) + 1}` : detail && this.named(detail);
      return defined({ move, thread, flush, detail: shown });
    });
  }

  change({ objects = [], removed = [], threads, cut }: StateChange): StateChange {
    const gone = [...removed, ...objects.filter(({ ofDriver }) => ofDriver).map(({ id }) => id)];
    const wereShown = gone.filter((id) => this.shownIds.delete(id));
    const shown = objects.filter(({ ofDriver }) => !ofDriver);
    for (const { id } of shown) this.shownIds.add(id);
    return defined({
      objects: shown.length > 0 ? shown.map((object) => this.object(object)) : undefined,
      removed: wereShown.length > 0 ? wereShown.map((id) => this.named(id)) : undefined,
      threads: threads?.map((thread) => this.thread(thread)),
      cut,
    });
  }

  private staleness(text: string): string {
    return text.includes(this.file) ? `${text.split(":")[0]}: meets an older write than the latest` : this.named(text);
  }

  /** Its changes are never in a driver. */
  private advice({ condition, outcome, changes }: Advice): Advice {
    const shown = outcome.includes(this.file) ? "this run could not happen" : this.named(outcome);
    return { condition, outcome: shown, changes };
  }

  private deed(step: TraceStep, trace: Trace | undefined): Pick<TraceStep, "text" | "unseen"> {
    const { text, folded, unseen } = step;
    if (trace?.fault && step === trace.steps.at(-1)) return { text: this.faultText(trace.fault, trace) };
    if (!this.has(step)) return { text: this.named(text), unseen };
    return { text: folded ? `${count(folded, "step")} in ${ITS_CODE}` : `in ${ITS_CODE}`, unseen: "driver" };
  }

  private failure(failure: Failure): Failure {
    const { kind, loopStart, waits, notes, race, aba, causes, victim, fault, deaths, costs, ticks } = failure;
    const accesses = race?.map((access) => {
      const { step, thread, isWrite, place, makes } = access;
      const shown = this.has(access) ? "the test's data" : this.named(place);
      return defined({ step, thread, isWrite, ...this.place(access), place: shown, makes });
    });
    return defined({
      ...{ kind, loopStart, victim, ticks },
      causes: causes
        ?.filter(({ text }) => !text.includes(this.file))
        .map(({ step, kind, text }) => ({ step, kind, text: this.named(text) })),
      advice: failure.advice && this.advice(failure.advice),
      costs: costs?.filter((cost) => !this.has(cost)),
      linearization: null,
      waits: waits.map((wait) => this.wait(wait)),
      // A note that is about a step of the driver's names its place.
      notes: notes.filter((note) => !note.includes(this.file)).map((note) => this.named(note)),
      race: accesses && [accesses[0], accesses[1]],
      aba: aba && { ...aba, value: this.named(aba.value) },
      fault:
        fault &&
        defined({
          thread: fault.thread,
          call: fault.call && this.named(fault.call),
          ...this.place(fault),
          text: this.faultText(fault, failure),
        }),
      deaths: deaths?.map((death) => {
        const type = /^[A-Z][\w$]*(?=:|$)/.exec(death.text)?.[0] ?? "a value";
        const text = this.has(death) ? `${type}, thrown by ${ITS_CODE}` : death.text;
        return { thread: death.thread, ...this.place(death), text: this.named(text) };
      }),
    });
  }

  private faultText(fault: Place & { text: string }, { kind }: Pick<Trace, "kind">): string {
    const { text } = fault;
    if (ASSERTION.test(text)) return text;
    if (!this.has(fault)) return this.named(text);
    if (kind === "forbidden") return `${ITS_CODE} cannot be run with yours`;
    if (kind === "limit") return `in ${ITS_CODE}, ${this.named(text)}`;
    const [exception] = EXCEPTION.exec(text) ?? [];
    return this.named(exception ? `${exception}, thrown in ${ITS_CODE}` : text);
  }

  private wait(wait: Wait): Wait {
    const { thread, call, on, heldBy, joins, holderHasEnded, inDriver } = wait;
    return defined({
      ...{ thread, heldBy, joins, holderHasEnded, inDriver },
      ...this.place(wait),
      call: this.named(call),
      ...this.obstacle(wait, wait),
      ...(on === null && { on }),
    });
  }

  private obstacle(
    place: Place,
    { on, resource }: Pick<Wait, "on" | "resource">,
  ): { on: string } & Pick<Wait, "resource"> {
    if (this.has(place)) return { on: ITS_CODE };
    const renamed = resource && { resource: { id: this.named(resource.id), label: this.named(resource.label) } };
    return { on: this.named(on ?? ""), ...renamed };
  }

  private thread(shown: ShownThread): ShownThread {
    const { thread, status, call, frames, asleep, buffer, older } = shown;
    return defined({
      ...{ thread, status },
      ...this.place(shown),
      call: call && this.named(call),
      frames: frames
        .filter(({ ofDriver }) => !ofDriver)
        .map((frame) => ({ name: frame.name, ...placeIn(frame), locals: this.slots(frame.locals) })),
      asleep: asleep && defined({ heldBy: asleep.heldBy, joins: asleep.joins, ...this.obstacle(shown, asleep) }),
      buffer: buffer && this.slots(buffer),
      older: older && this.slots(older),
    });
  }

  private object({ id, type, kind, reach, slots, more }: ShownObject): ShownObject {
    return defined({ id: this.named(id), type: this.named(type), kind, reach, slots: this.slots(slots), more });
  }

  private slots(slots: Slot[]): Slot[] {
    return slots
      .filter(({ ofDriver }) => !ofDriver)
      .map(({ name, text, ref, atomic, tag, refersToDriver }) => {
        const isShown = ref !== undefined && !refersToDriver;
        return defined({
          name: this.named(name),
          text: this.named(text),
          ref: isShown ? this.named(ref) : undefined,
          atomic,
          tag,
        });
      });
  }

  private has({ file }: Place): boolean {
    return file === this.file;
  }

  private place(place: Place): Place {
    return this.has(place) ? { line: null } : placeIn(place);
  }

  /** The submission may be handed objects of the driver's classes. They get one name, and numbers that keep them apart. */
  private named(text: string): string {
    return text.replace(
      /([\p{L}_$][\p{L}\d_$]*)(?:((?:\[\])*#)(\d+))?/gu,
      (whole, word: string, mark?: string, number?: string) => {
        const index = this.types.indexOf(word);
        if (index < 0) return whole;
        return mark ? `${ITS_TYPE}${mark}${(Number(number) - 1) * this.types.length + index + 1}` : ITS_TYPE;
      },
    );
  }
}

/** Without the fields that are undefined, as it would be after a trip through JSON. */
function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
