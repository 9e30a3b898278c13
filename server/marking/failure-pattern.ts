// How a solution fails, in words that two solutions with the same mistake share. So nothing here may come from the
// student's own names, from line numbers, or from the numbers of threads and values in one particular run.
import type { GradeReport, Trace, ViolationKind, Wait } from "../../grader/formats.ts";
import { hashJson } from "../support/hash.ts";

export interface FailurePattern {
  /** The code did not compile, or used what is not allowed. */
  rejected: boolean;
  /** By name, so that reordering a suite splits no group. A failure with no trace has no kind. */
  tests: { name: string; kind: ViolationKind | null }[];
  /** Sentences on the first failing run. Later tests have larger runs, which differ more by chance. */
  signs: string[];
}

/** Null if nothing failed. */
export function failurePatternOf({
  diagnostics,
  tests,
}: Pick<GradeReport, "diagnostics" | "tests">): FailurePattern | null {
  if (diagnostics.length > 0) return { rejected: true, tests: [], signs: [] };
  const failed = tests.filter(({ verdict }) => verdict === "failed" || verdict === "rejected");
  if (failed.length === 0) return null;
  const trace = failed.find((test) => test.trace)?.trace;
  return {
    rejected: false,
    tests: failed
      .map((test) => ({ name: test.name, kind: test.trace?.kind ?? null }))
      .sort((a, b) => a.name.localeCompare(b.name, "en")),
    signs: trace ? signsOf(trace) : [],
  };
}

/** Equal for equal patterns, and short enough for an address. */
export function keyOfPattern(pattern: FailurePattern): string {
  return hashJson(pattern).slice(0, 16);
}

function signsOf(trace: Trace): string[] {
  // The server checks nothing inside a stored trace.
  const { steps = [], waits = [], causes = [], linearization, aba, deaths } = trace;
  const hasCause = (kind: string): boolean => causes.some((cause) => cause.kind === kind);
  const movers = new Set([...steps, ...waits].map(({ thread }) => thread));
  const wrongCall = operationOf(linearization?.cannotFollow.text ?? "");
  return [
    movers.size === 1 && trace.before === undefined && "One thread is enough to show it.",
    trace.before !== undefined && "It shows only after earlier calls.",
    wrongCall && `The specification forbids a return from ${wrongCall}.`,
    aba && "A compare-and-set succeeds after the reference changed and came back (ABA).",
    hasCause("stale-read") && "A thread writes over a value that changed after it read it.",
    hasCause("missed-write") && "A read misses a write that is still in a store buffer.",
    hasCause("unseen-write") && "A read sees an older write than the latest.",
    deaths?.length && "A thread ends with an exception.",
    describeStuckCalls(waits),
    describeHolders(waits),
  ].filter((sign) => typeof sign === "string");
}

/** `pop()` for `pop() → 2`. The problem or the staff's driver chose that name. */
function operationOf(call: string): string | undefined {
  const name = /([\p{L}\p{N}_$]+)\(/u.exec(call)?.[1];
  return name && `${name}()`;
}

function describeStuckCalls(waits: Wait[]): string | undefined {
  const ways = waits.flatMap(({ call, on }) => {
    const operation = operationOf(call);
    return operation ? `${on === null ? "spins" : "sleeps"} in ${operation}` : [];
  });
  const distinct = [...new Set(ways)].sort();
  return distinct.length > 0 ? `A thread ${distinct.join(", and another ")}.` : undefined;
}

function describeHolders(waits: Wait[]): string | undefined {
  const held = waits.filter(({ heldBy }) => heldBy !== null);
  if (held.length === 0) return undefined;
  if (held.some(({ thread, heldBy }) => thread === heldBy)) return "A thread waits for a lock that it holds itself.";
  const waitOf = (thread: number | null): Wait | undefined => waits.find((wait) => wait.thread === thread);
  const holders = held.map(({ heldBy }) => waitOf(heldBy));
  if (holders.every((holder) => holder && holder.heldBy !== null)) return "Threads wait for each other's locks.";
  if (holders.some((holder) => holder && holder.heldBy === null)) return "A thread waits while it holds a lock.";
  return "A thread waits for a lock whose holder is not waiting.";
}
