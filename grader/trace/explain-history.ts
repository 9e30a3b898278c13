import { THREW } from "../runtime/value.ts";
import { firstImpasse, type HistoryEvent, type Impasse, type Operation } from "../specification/history.ts";
import { UNFINISHED, type Specification } from "../specification/specification.ts";
import { shortened, withFullStop } from "../support/phrases.ts";
import { causalImpasse } from "./c11/causal-impasse.ts";
import type { ThreadCall, Trace } from "./types.ts";
import { Wording } from "./wording.ts";

const MAX_STORED_ORDER = 200;

export interface HistoryExplanation {
  message: string;
  linearization: NonNullable<Trace["linearization"]>;
  /** The indices of the returns that the message is about. The history went wrong at the last. */
  culprits: number[];
  impasse: Impasse;
}

/** `removing` names the methods that take a value out, so that each value can come back only once. */
export function explainHistory(
  specification: Specification,
  history: HistoryEvent[],
  removing: readonly string[],
  nameOf: (thread: number) => string = String,
  wording: Wording = new Wording(),
): HistoryExplanation {
  const isCausal = history.some(({ unseen }) => unseen);
  const impasse = isCausal ? causalImpasse(specification, history) : firstImpasse(specification, history);
  const { order, cannotFollow } = impasse;
  const describe = ({ thread, call, result }: Operation): ThreadCall => ({
    thread,
    text: shortened(wording.outcome(specification, call, result)),
  });
  const { message, others } = diagnose(specification, history, impasse, removing, nameOf(cannotFollow.thread), wording);
  return {
    message: withFullStop(shortened(message, 400)),
    linearization: { order: order.map(describe), cannotFollow: describe(cannotFollow) },
    culprits: [...others.map(({ end }) => end).filter(Number.isFinite), cannotFollow.end],
    impasse,
  };
}

/** A trace is stored, so of a long order it keeps only the end. */
export function explainHistoryBriefly(
  specification: Specification,
  history: HistoryEvent[],
  removing: readonly string[],
  wording: Wording,
): HistoryExplanation {
  const explanation = explainHistory(specification, history, removing, String, wording);
  const { order, cannotFollow } = explanation.linearization;
  const leftOut = order.length - MAX_STORED_ORDER;
  return leftOut > 0
    ? { ...explanation, linearization: { order: order.slice(leftOut), cannotFollow, leftOut } }
    : explanation;
}

function diagnose(
  specification: Specification,
  history: HistoryEvent[],
  { order, cannotFollow, outcomes }: Impasse,
  removing: readonly string[],
  threadName: string,
  wording: Wording,
): { message: string; others: Operation[] } {
  const { calls, results } = specification;
  const call = wording.call(calls[cannotFollow.call]);
  const value = wording.value(results[cannotFollow.result]);
  const removes = (operation: Operation): boolean => removing.includes(calls[operation.call].method);
  const threw = results[cannotFollow.result] === THREW;
  if (removes(cannotFollow) && !threw) {
    const before = history.slice(0, cannotFollow.end);
    const supplied = before.filter(
      ({ isReturn, id }) => !isReturn && calls[id].args.some((argument) => wording.value(argument) === value),
    );
    const earlier = order.filter((other) => removes(other) && other.result === cannotFollow.result);
    if (supplied.length === 1 && earlier.length === 1)
      return { message: `${call} returned ${value} twice`, others: earlier };
  }
  const expected = outcomes.map(({ result }) => result).filter((result) => result !== UNFINISHED);
  if (expected.length > 0 || threw) {
    const returned = specification.showsResult(cannotFollow.call, cannotFollow.result)
      ? `returned ${value}`
      : "returned";
    const instead = wording.expected(specification, cannotFollow.call, expected) || "waited";
    const message = `${call} ${threw ? "threw an exception" : returned} in thread ${threadName}, where it should have ${instead}`;
    return { message, others: [] };
  }
  const message = wording.sentence(
    outcomes[0].message ?? `${call} returned in thread ${threadName}, when it should have waited`,
  );
  return { message, others: order.filter(({ thread }) => thread !== cannotFollow.thread).slice(-1) };
}
