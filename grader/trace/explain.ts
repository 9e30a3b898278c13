import { formatCalls } from "../runtime/scenario.ts";
import { formatCall, formatValue, type Call } from "../runtime/value.ts";
import type { Sighting, Counterexample } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import { nameThreads, shortened } from "../support/phrases.ts";
import { callSpans } from "./call-spans.ts";
import { explainFault, type Findings, type Vocabulary } from "./diagnose.ts";
import { explainHistoryBriefly } from "./explain-history.ts";
import { foldSpins, shownAt } from "./fold-spins.ts";
import { describeWarmUp } from "./lead-up.ts";
import { recordOf } from "./replay-record.ts";
import { tellStory } from "./story.ts";
import type { Explanation, Trace, TraceStep } from "./types.ts";

/** A repetition of this many calls is written short. */
const REPEATED_CALLS = 16;

function describeThreads(threads: Call[][]): string {
  return threads.map((calls) => shortened(formatCalls(calls, REPEATED_CALLS)) || "(no calls)").join(" | ");
}

function emptyTrace({ image: { program }, scenario }: Question): Omit<Trace, "kind"> {
  const className = program.shapes[program.classes[program.exportedClass].instanceShape].label;
  return {
    scenario: describeThreads(scenario.threads) + (scenario.forever ? ", for ever" : ""),
    construction: `new ${className}(${scenario.args.map(formatValue).join(", ")})`,
    ...(scenario.before && { before: describeWarmUp(scenario.before) }),
    threadCount: scenario.threads.length,
    steps: [],
    loopStart: null,
    waits: [],
    linearization: null,
    notes: [],
    replay: null,
  };
}

export function explainWitness(counterexample: Counterexample, problem: Vocabulary): Explanation {
  const { message, ...findings } = tellStory(counterexample, problem).told;
  const replay = recordOf(counterexample, problem.name);
  return { message, trace: { ...emptyTrace(counterexample.question), ...findings, replay } };
}

/** Real threads leave only their calls and returns. */
export function explainSighting(question: Question, sighting: Sighting, problem: Vocabulary): Explanation {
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
        ? { returns: shortened(specification.describe(call, id)) }
        : { starts: formatCall(specification.calls[id]) }),
    };
  });
  const notes = [note];
  const finish = ({ message, impasse, ...findings }: Findings, told: TraceStep[]): Explanation => {
    const shown = foldSpins(told);
    const calls = callSpans(specification, history.slice(0, told.length), (event) => shownAt(shown, event), impasse);
    const steps = shown.map(({ step }) => step);
    return { message, trace: { ...emptyTrace(question), ...findings, notes, steps, calls } };
  };

  if (violation.fault) {
    const findings = explainFault(question, violation.fault, `In thread ${violation.thread}`, violation.thread!);
    return finish(findings, [...steps, ...findings.steps!]);
  }
  if (violation.kind === "not-linearizable") {
    const { culprits, ...findings } = explainHistoryBriefly(specification, history, problem.removing);
    for (const event of culprits) steps[event].culprit = true;
    return finish({ kind: violation.kind, ...findings }, steps.slice(0, Math.max(...culprits) + 1));
  }
  if (violation.kind === "race")
    return finish({ kind: "race", message: "Data race: nothing orders two plain accesses." }, steps);
  const waits = [...open].map(([thread, call]) => ({
    thread,
    call: formatCall(specification.calls[call]),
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
