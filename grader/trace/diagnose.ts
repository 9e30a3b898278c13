import { atPlace, describePlace, placeIn } from "../program/place.ts";
import { placeOf } from "../program/source.ts";
import type { Fault } from "../runtime/fault.ts";
import { referenceTo } from "../runtime/words.ts";
import type { Violation, Witness } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import { ENDLESS_STEPS } from "../search/repeat-loop.ts";
import { isLinearizable, type Impasse } from "../specification/history.ts";
import { capitalised, count, shortened, withFullStop } from "../support/phrases.ts";
import { explainOrderings } from "./c11/explain-orderings.ts";
import { diagnoseWeakRace } from "./c11/weak-race.ts";
import {
  causesOfMissedWrite,
  describeMissedWrite,
  findLocksTaken,
  findMissedWrites,
  findStaleReads,
} from "./causes.ts";
import { explainCost } from "./explain-cost.ts";
import { explainHistoryBriefly } from "./explain-history.ts";
import { explainWaiting } from "./explain-waiting.ts";
import { explainVolatileArray } from "./java/accesses.ts";
import { describeLeadUp, withLeadUp } from "./lead-up.ts";
import type { Narrator } from "./narrator.ts";
import { diagnoseProgram } from "./programs/diagnose-program.ts";
import { diagnoseTicks } from "./programs/diagnose-ticks.ts";
import { describeRace } from "./programs/messages.ts";
import type { AbaSteps, RaceAccess, Trace, TraceStep } from "./types.ts";

/** What explaining needs to know of the problem. */
export interface Vocabulary {
  name: string;
  removing: readonly string[];
}

/** `steps` are further ones, to follow those of the run. */
export type Findings = Pick<Trace, "kind"> &
  Partial<
    Pick<
      Trace,
      | "steps"
      | "waits"
      | "linearization"
      | "notes"
      | "race"
      | "aba"
      | "causes"
      | "advice"
      | "victim"
      | "fault"
      | "deaths"
      | "costs"
      | "ticks"
    >
  > & {
    message: string;
    impasse?: Impasse;
  };

/** Says what is wrong with the run that the narrator has just told, and marks the culprits among its steps. */
export function findingsOf(narrator: Narrator, witness: Witness, problem: Vocabulary): Findings {
  if (witness.violation.bill) return explainCost(narrator, witness.violation);
  const { question } = narrator;
  const { violation, leadIn, loop } = witness;
  const loopSteps = narrator.steps.slice(leadIn.length);
  if (narrator.ticks && violation.kind === "too-costly") return diagnoseTicks(narrator, narrator.ticks);
  const weakRace = diagnoseWeakRace(narrator);
  // These two kinds of cause take it that each access meets the latest write.
  const isInOrder = !narrator.weak?.staleAccesses.size;
  const aba = isInOrder && !weakRace ? findAba(narrator, violation) : undefined;
  const { program } = question.scenario;
  const findings =
    weakRace ??
    (program && violation.kind !== "race"
      ? diagnoseProgram(narrator, violation, loopSteps)
      : diagnose(question, narrator, violation, loopSteps, problem));
  const { advice, ...weak } = explainOrderings(narrator, findings, leadIn.length);
  const notes = [...(findings.notes ?? []), ...(aba ? [describeAba(aba, narrator.steps)] : [])];
  notes.push(...weak.notes);
  if (program) notes.push(...describeLeadUp(narrator, leadIn.length));
  const missedWrites = findings.kind === "race" ? [] : findMissedWrites(narrator);
  notes.push(...missedWrites.map((missed) => describeMissedWrite(missed, narrator)));
  notes.push(...new Set(missedWrites.flatMap(({ write }) => adviceOnArray(narrator, write) ?? [])));
  if (narrator.lookAlikes?.note && findings.kind !== "race") notes.push(narrator.lookAlikes.note);
  const causes = [
    ...(findings.causes ?? []),
    ...missedWrites.flatMap((missed) => causesOfMissedWrite(missed, narrator)),
    ...weak.causes,
    ...(findings.kind === "race" || aba || !isInOrder ? [] : findStaleReads(narrator)),
    ...(findings.kind === "starvation" ? [] : findLocksTaken(narrator, findings.waits ?? [])),
  ]
    .filter(({ step }) => narrator.isTold(step))
    .sort((a, b) => a.step - b.step);

  if (witness.grows)
    notes.push(
      `The loop does not repeat exactly, because numbers or data in it keep growing. It was run on until at least ${count(ENDLESS_STEPS, "step")} had passed or a limit was reached, and did not end.`,
    );
  if (
    !program &&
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
  const hasVictim =
    violation.thread !== undefined && violation.kind !== "fault" && !STANDSTILLS.includes(findings.kind);
  const message = program ? findings.message : withLeadUp(findings.message, narrator, leadIn.length);
  delete findings.causes;
  return {
    ...findings,
    message,
    notes,
    ...(aba && { aba }),
    ...(advice && { advice }),
    ...(causes.length > 0 && { causes }),
    ...(hasVictim && { victim: violation.thread }),
  };
}

const STANDSTILLS = ["deadlock", "lost-wake-up", "livelock"];

/** Turns the findings' indices into the run's steps into indices into the steps shown. */
export function renumbered(
  { race, aba, causes }: Findings,
  at: (index: number) => number,
): Pick<Trace, "race" | "aba" | "causes"> {
  const moved = (access: RaceAccess): RaceAccess => ({ ...access, step: at(access.step) });
  return {
    ...(causes && { causes: causes.map((cause) => ({ ...cause, step: at(cause.step) })) }),
    ...(race && { race: [moved(race[0]), moved(race[1])] }),
    ...(aba && {
      aba: { ...aba, read: at(aba.read), changes: [...new Set(aba.changes.map(at))], trusted: at(aba.trusted) },
    }),
  };
}

function diagnose(
  question: Question,
  narrator: Narrator,
  violation: Violation,
  loop: TraceStep[],
  problem: Vocabulary,
): Findings {
  const { latest, steps, wording } = narrator;
  const last = steps.at(-1)!;
  switch (violation.kind) {
    case "fault":
      return explainFault(
        question,
        violation.fault!,
        `In thread ${last.thread}${latest.call ? `'s ${wording.call(latest.call)}` : ""}`,
        last.thread,
      );
    case "out-of-turn": {
      if (isLinearizable(question.specification, narrator.history) === false)
        return diagnose(question, narrator, { kind: "not-linearizable" }, loop, problem);
      last.culprit = true;
      const message = `Thread ${last.thread} returns from ${last.returns} out of turn, given who was already waiting: ${wording.sentence(violation.reason!)}`;
      return { kind: "overtaking", message: withFullStop(shortened(message, 400)) };
    }
    case "not-linearizable": {
      const { message, linearization, culprits, impasse } = explainHistoryBriefly(
        question.specification,
        narrator.history,
        problem.removing,
        wording,
      );
      for (const event of culprits) narrator.stepAtEvent[event].culprit = true;
      return { kind: violation.kind, message, linearization, impasse };
    }
    case "race": {
      const [first, second] = narrator.races.race!.map((index): RaceAccess => {
        const step = steps[index];
        const { isWrite, place } = narrator.writer.accesses.get(step)!;
        step.culprit = true;
        return { step: index, thread: step.thread, ...placeIn(step), isWrite, place };
      });
      const advice = adviceOnArray(narrator, first.step);
      const message = `${describeRace([first, second])}${advice ? ` ${advice}` : ""}`;
      return { kind: violation.kind, message, race: [first, second] };
    }
    case "overtaking": {
      const start = steps.findLast((step) => step.thread === last.thread && step.starts)!;
      last.culprit = steps.findLast((step) => step.thread === violation.thread)!.culprit = true;
      const message = `Thread ${last.thread} enters before thread ${violation.thread}, which was already waiting when thread ${last.thread} called ${start.starts}.`;
      const { bypass } = question;
      const tally =
        bypass > 0 ? ` That makes ${bypass + 1} later calls that entered first, and at most ${bypass} may.` : "";
      return { kind: violation.kind, message: message + tally };
    }
    default:
      return explainWaiting(narrator, violation, loop);
  }
}

/** It names a field, so under a driver only the submission's are looked at. */
function adviceOnArray({ namer: { java }, writer, steps, driver }: Narrator, step: number): string | undefined {
  return java ? explainVolatileArray(java, referenceTo(writer.accesses.get(steps[step])!.address), driver) : undefined;
}

export function explainFault({ image }: Question, fault: Fault, where: string, thread: number): Findings {
  const place = placeOf(image.program, fault.site);
  const text = shortened(fault.message, 400);
  const message =
    fault.kind === "forbidden"
      ? `${place.line === null ? "" : `${capitalised(describePlace(place))}: `}${text}`
      : withFullStop(`${where}${place.line === null ? "" : `,${atPlace(place)}`}, ${text}`);
  const column = fault.kind === "forbidden" && { column: image.program.sites[fault.site]?.column };
  return { kind: fault.kind, message, steps: [{ thread, ...place, ...column, text, culprit: true }] };
}

/** ABA is often harmless, so it is pointed out only in a run that gives a wrong result. */
function findAba({ aba, steps, namer, hasGaps }: Narrator, { kind }: Violation): AbaSteps | undefined {
  if ((kind !== "not-linearizable" && kind !== "fault") || aba.found.length === 0 || hasGaps) return undefined;
  const { thread, value, readAt, changedAt, trustedAt } = aba.found[0];
  steps[readAt].culprit = steps[trustedAt].culprit = true;
  return { thread, value: namer.name(value), read: readAt, changes: changedAt, trusted: trustedAt };
}

function describeAba({ thread, value, read, trusted }: AbaSteps, steps: TraceStep[]): string {
  return (
    `This looks like ABA: thread ${thread} read ${value}${atPlace(steps[read])}, the reference then changed and came back to ${value}, ` +
    `and so its compareAndSet${atPlace(steps[trusted])} succeeded as if nothing had happened.`
  );
}
