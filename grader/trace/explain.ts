import { formatThreads } from "../machine/scenario.ts";
import type { Fault } from "../runtime/fault.ts";
import { formatCall, formatValue } from "../runtime/value.ts";
import { ENDLESS_STEPS } from "../strategies/repeat-loop.ts";
import type { Question, Sighting, Violation, Witness } from "../strategies/types.ts";
import { explainHistory } from "./explain-history.ts";
import { explainWaiting } from "./explain-waiting.ts";
import { foldSpins } from "./fold.ts";
import { Narrator } from "./narrator.ts";
import { count, nameThreads, shortened, withFullStop } from "./phrases.ts";
import type { Trace, TraceStep } from "./types.ts";

export interface Explanation {
  /** One plain sentence. */
  message: string;
  trace: Trace;
}

/** What explaining needs to know of the problem. */
export interface Vocabulary {
  name: string;
  removing: readonly string[];
}

type Findings = Partial<Trace> & Pick<Trace, "kind"> & { message: string };

function emptyTrace({ image: { program }, scenario }: Question): Omit<Trace, "kind"> {
  const className = program.shapes[program.classes[program.exportedClass].instanceShape].label;
  return {
    scenario:
      scenario.threads.map((calls) => shortened(calls.map(formatCall).join(" ")) || "(no calls)").join(" | ") +
      (scenario.forever ? ", for ever" : ""),
    construction: `new ${className}(${scenario.args.map(formatValue).join(", ")})`,
    threadCount: scenario.threads.length,
    steps: [],
    loopStart: null,
    waits: [],
    linearization: null,
    notes: [],
    replay: null,
  };
}

export function explainWitness(question: Question, witness: Witness, problem: Vocabulary): Explanation {
  const { scenario, image, assumptions, property, memory, poolWords, methods } = question;
  const { message, ...findings } = narrate(question, witness, problem);
  const replay: Trace["replay"] = {
    formatVersion: 1,
    sourceHash: image.program.sourceHash,
    problem: problem.name,
    property: property.name,
    memory,
    poolWords,
    methods: methods && [...methods],
    args: scenario.args.map(formatValue).join(", "),
    scenario: formatThreads(scenario),
    forever: scenario.forever,
    thawed: [...assumptions.thawed].sort(),
    leadIn: witness.leadIn,
    loop: witness.loop,
  };
  return { message, trace: { ...emptyTrace(question), ...findings, replay } };
}

function narrate(question: Question, witness: Witness, problem: Vocabulary): Findings {
  const { violation, leadIn, loop } = witness;
  if (violation.fault && leadIn.length === 0)
    return explainFault(question, violation.fault, "While the object was being built", 0);
  const narrator = new Narrator(question);
  for (const move of [...leadIn, ...(loop ?? [])]) narrator.narrate(move);
  const loopSteps = narrator.steps.slice(leadIn.length);
  const notes = abaNotes(narrator, violation);
  const findings = diagnose(question, narrator, violation, loopSteps, problem);

  if (witness.grows)
    notes.push(
      `The loop does not repeat exactly, because numbers or data in it keep growing. It was run on until ${count(ENDLESS_STEPS, "step")} had passed or a limit was reached, and did not end.`,
    );
  if (
    findings.kind === "deadlock" &&
    findings.waits!.every(({ heldBy }) => !findings.waits!.some(({ thread }) => thread === heldBy))
  ) {
    notes.push("The problem gives no reason to wait here: at least one of these calls should be able to return.");
  }
  if (
    question.scenario.forever &&
    loop &&
    narrator.machine.resting() & narrator.machine.actors() &&
    !loopSteps.some((step) => step.returns)
  ) {
    notes.push("A thread may stop for good between rounds, so the others must not depend on its coming back.");
  }
  const leadInSteps = foldSpins([...narrator.steps.slice(0, leadIn.length), ...(findings.steps ?? [])]);
  return {
    ...findings,
    notes,
    steps: [...leadInSteps, ...foldSpins(loopSteps)],
    loopStart: loopSteps.length > 0 ? leadInSteps.length : null,
  };
}

function diagnose(
  question: Question,
  narrator: Narrator,
  violation: Violation,
  loop: TraceStep[],
  problem: Vocabulary,
): Findings {
  const { machine, steps } = narrator;
  const last = steps.at(-1)!;
  switch (violation.kind) {
    case "fault":
      return explainFault(
        question,
        violation.fault!,
        `In thread ${last.thread}'s ${formatCall(machine.call!)}`,
        last.thread,
      );
    case "not-linearizable": {
      const { message, linearization, culprits } = explainHistory(
        question.specification,
        narrator.history,
        problem.removing,
      );
      for (const event of culprits) narrator.stepAtEvent[event].culprit = true;
      return { kind: violation.kind, message, linearization };
    }
    case "race": {
      const [first, second] = narrator.races.race!.map((access) => {
        const { step, place } = narrator.accesses.get(access)!;
        step.culprit = true;
        return `thread ${step.thread}'s ${access.isWrite ? "write" : "read"} ${place.endsWith(")") ? "in" : "of"} ${place}${step.line === null ? "" : ` at line ${step.line}`}`;
      });
      return { kind: violation.kind, message: `Data race: nothing orders ${first} and ${second}.` };
    }
    case "overtaking": {
      const start = steps.findLast((step) => step.thread === last.thread && step.starts)!;
      last.culprit = steps.findLast((step) => step.thread === violation.thread)!.culprit = true;
      const message = `Thread ${last.thread} enters before thread ${violation.thread}, which was already waiting when thread ${last.thread} called ${start.starts}.`;
      return { kind: violation.kind, message };
    }
    default:
      return explainWaiting(narrator, violation, loop, question.property.name);
  }
}

function explainFault({ image }: Question, fault: Fault, where: string, thread: number): Findings {
  const line = image.program.sites[fault.site]?.line ?? null;
  const text = shortened(fault.message, 400);
  const message =
    fault.kind === "forbidden"
      ? `Line ${line}: ${text}`
      : withFullStop(`${where}${line === null ? "" : `, at line ${line}`}, ${text}`);
  return { kind: fault.kind, message, steps: [{ thread, line, text, culprit: true }] };
}

/** ABA is often harmless, so it is pointed out only in a run that gives a wrong result. */
function abaNotes({ aba, steps, namer }: Narrator, { kind }: Violation): string[] {
  if (kind !== "not-linearizable" && kind !== "fault") return [];
  return aba.found.slice(0, 1).map(({ thread, value, readAt, trustedAt }) => {
    steps[readAt].culprit = steps[trustedAt].culprit = true;
    const name = namer.name(value);
    return (
      `This looks like ABA: thread ${thread} read ${name} at line ${steps[readAt].line}, the reference then changed and came back to ${name}, ` +
      `and so its compareAndSet at line ${steps[trustedAt].line} succeeded as if nothing had happened.`
    );
  });
}

/** Real threads leave only their calls and returns. */
export function explainSighting(
  question: Question,
  { violation, history }: Sighting,
  problem: Vocabulary,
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
  const notes = [
    "This happened on real threads, which record only calls and returns. No controlled run was found that does the same.",
  ];
  const finish = ({ message, ...findings }: Findings, shown: TraceStep[]): Explanation => ({
    message,
    trace: { ...emptyTrace(question), ...findings, notes, steps: foldSpins(shown) },
  });

  if (violation.fault) {
    const findings = explainFault(question, violation.fault, `In thread ${violation.thread}`, violation.thread!);
    return finish(findings, [...steps, ...findings.steps!]);
  }
  if (violation.kind === "not-linearizable") {
    const { culprits, ...findings } = explainHistory(specification, history, problem.removing);
    for (const event of culprits) steps[event].culprit = true;
    return finish({ kind: violation.kind, ...findings }, steps.slice(0, Math.max(...culprits) + 1));
  }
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
