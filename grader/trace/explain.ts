import { placeOf } from "../program/source.ts";
import type { Fault } from "../runtime/fault.ts";
import { formatCalls } from "../runtime/scenario.ts";
import { formatCall, type Call } from "../runtime/value.ts";
import type { Sighting, Counterexample } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import { nameThreads, shortened } from "../support/phrases.ts";
import { callSpans } from "./call-spans.ts";
import { explainFault, type Findings, type Vocabulary } from "./diagnose.ts";
import { explainHistoryBriefly } from "./explain-history.ts";
import { foldSpins, shownAt } from "./fold-spins.ts";
import { describeWarmUp } from "./lead-up.ts";
import { DriverSource } from "./programs/driver-source.ts";
import { describeProgramFailure } from "./programs/messages.ts";
import { recordOf } from "./replay-record.ts";
import { tellStory } from "./story.ts";
import type { Explanation, Trace, TraceStep } from "./types.ts";
import { Wording } from "./wording.ts";

/** A repetition of this many calls is written short. */
const REPEATED_CALLS = 16;
const UNPLACED_RACE = "Data race: nothing orders two plain accesses.";

function describeThreads(threads: Call[][]): string {
  return threads.map((calls) => shortened(formatCalls(calls, REPEATED_CALLS)) || "(no calls)").join(" | ");
}

type Setting = Pick<Trace, "scenario" | "construction" | "before" | "threadCount" | "isProgram" | "driver">;

function settingOfProgram(question: Question): Setting {
  const construction = shortened(formatCall(question.scenario.threads[0][0]));
  const driver = DriverSource.of(question)?.describe();
  return { scenario: "", construction, threadCount: 1, isProgram: true, ...(driver && { driver }) };
}

function settingOfScenario({ image, scenario }: Question): Setting {
  const { shapes, classes, functions, exportedClass, java } = image.program;
  const { instanceShape, constructorId } = classes[exportedClass];
  const wording = new Wording(image);
  const threads = scenario.threads.map((calls) => calls.map((call) => wording.renamed(call)));
  // A Java constructor may leave out the problem's arguments.
  const args = java ? scenario.args.slice(0, functions[constructorId].parameterCount) : scenario.args;
  return {
    scenario: describeThreads(threads) + (scenario.forever ? ", for ever" : ""),
    construction: `new ${wording.call({ method: shapes[instanceShape].label, args })}`,
    ...(scenario.before && { before: describeWarmUp(scenario.before, wording) }),
    threadCount: scenario.threads.length,
  };
}

function emptyTrace(question: Question): Omit<Trace, "kind"> {
  return {
    ...(question.scenario.program ? settingOfProgram(question) : settingOfScenario(question)),
    steps: [],
    loopStart: null,
    waits: [],
    linearization: null,
    notes: [],
    replay: null,
  };
}

export function explainWitness(counterexample: Counterexample, problem: Vocabulary): Explanation {
  const { question, witness } = counterexample;
  const { fault } = witness.violation;
  const replay = recordOf(counterexample, problem.name);
  if (question.scenario.program && fault && witness.leadIn.length === 0) {
    const { message, trace } = explainProgramFault(question, fault);
    return { message, trace: { ...trace, replay } };
  }
  const { message, ...findings } = tellStory(counterexample, problem).told;
  const trace = { ...emptyTrace(question), ...findings, replay };
  if (!replay) {
    trace.notes.push("This run is too long to be stored, so it cannot be replayed or explored.");
    for (const holder of [trace, ...trace.steps]) delete holder.choices;
  }
  return { message, trace };
}

/** For a fault of which no steps are known. It has no thread if `main` had not begun. */
function explainProgramFault(question: Question, fault: Fault, thread?: number): Explanation {
  const { kind, steps } = explainFault(question, fault, "", thread ?? 0);
  const told = {
    ...(thread !== undefined && { thread }),
    ...placeOf(question.image.program, fault.site),
    text: steps![0].text,
  };
  const trace = { ...emptyTrace(question), kind, steps: steps!, threadCount: (thread ?? 0) + 1, fault: told };
  return { message: describeProgramFailure(trace), trace };
}

function explainProgramSighting(question: Question, { violation: { kind, fault, thread } }: Sighting): Explanation {
  if (fault) return explainProgramFault(question, fault, thread ?? 0);
  const trace = emptyTrace(question);
  return kind === "race"
    ? { message: UNPLACED_RACE, trace: { ...trace, kind } }
    : {
        message: "The program never ended: its threads slept or spun for good.",
        trace: { ...trace, kind: "deadlock" },
      };
}

/** Real threads leave only their calls and returns. */
export function explainSighting(question: Question, sighting: Sighting, problem: Vocabulary): Explanation {
  if (question.scenario.program) {
    const { message, trace } = explainProgramSighting(question, sighting);
    const notes = [
      "This happened on real threads, which record no steps. No controlled run was found that does the same.",
    ];
    return { message, trace: { ...trace, notes, realThreads: true } };
  }
  const note =
    "This happened on real threads, which record only calls and returns. No controlled run was found that does the same.";
  const { message, trace } = explainCalls(question, sighting, problem, note);
  return { message, trace: { ...trace, realThreads: true } };
}

/** A trace with no steps but the calls and returns. The note says why. */
export function explainCalls(
  question: Question,
  { violation, history }: Sighting,
  problem: Vocabulary,
  note: string,
): Explanation {
  const { specification } = question;
  const wording = new Wording(question.image);
  const open = new Map<number, number>();
  const steps = history.map(({ thread, isReturn, id }): TraceStep => {
    const call = isReturn ? open.get(thread)! : id;
    if (isReturn) open.delete(thread);
    else open.set(thread, call);
    return {
      thread,
      line: null,
      text: "",
      ...(isReturn
        ? { returns: shortened(wording.outcome(specification, call, id)) }
        : { starts: wording.call(specification.calls[id]) }),
    };
  });
  const notes = [note];
  const finish = ({ message, impasse, ...findings }: Findings, told: TraceStep[]): Explanation => {
    const shown = foldSpins(told);
    const calls = callSpans(question, history.slice(0, told.length), (event) => shownAt(shown, event), impasse);
    const steps = shown.map(({ step }) => step);
    return { message, trace: { ...emptyTrace(question), ...findings, notes, steps, calls } };
  };

  if (violation.fault) {
    const findings = explainFault(question, violation.fault, `In thread ${violation.thread}`, violation.thread!);
    return finish(findings, [...steps, ...findings.steps!]);
  }
  if (violation.kind === "not-linearizable") {
    const { culprits, ...findings } = explainHistoryBriefly(specification, history, problem.removing, wording);
    for (const event of culprits) steps[event].culprit = true;
    return finish({ kind: violation.kind, ...findings }, steps.slice(0, Math.max(...culprits) + 1));
  }
  if (violation.kind === "race") return finish({ kind: "race", message: UNPLACED_RACE }, steps);
  const waits = [...open].map(([thread, call]) => ({
    thread,
    call: wording.call(specification.calls[call]),
    line: null,
    on: null,
    heldBy: null,
  }));
  return finish(
    {
      kind: "deadlock",
      waits,
      message: `Deadlock: ${nameThreads([...open.keys()])} never returned, although a call could go on.`,
    },
    steps,
  );
}
