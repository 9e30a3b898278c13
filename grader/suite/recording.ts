import { z } from "zod";
import { parseValues } from "../problem/calls.ts";
import type { Problem } from "../problem/problem.ts";
import type { Call, Value } from "../runtime/value.ts";
import { checkHistory, DEFAULT_HISTORY_BUDGET, type HistoryEvent } from "../specification/history.ts";
import { methodsOf, Specification } from "../specification/specification.ts";
import { explainImpasse } from "../trace/explain-history.ts";
import { count } from "../trace/phrases.ts";
import type { Trace } from "../trace/types.ts";
import { UsageError } from "../usage-error.ts";
import { specificationImage } from "./plan.ts";

/** A history that was recorded elsewhere. */
export interface Recording {
  events: ({ line: number; thread: number } & ({ call: Call } | { result: Value }))[];
  /** The file's name for each thread. */
  threadNames: (number | string)[];
}

export interface RecordingVerdict {
  linearizable: boolean | "unknown";
  message: string;
  linearization?: Trace["linearization"];
}

const threadSchema = z.union([z.int(), z.string()], "expected a whole number or a name");
const callSchema = z.object({ thread: threadSchema, call: z.string(), args: z.array(z.unknown()).default([]) });
const returnSchema = z.object({ thread: threadSchema, return: z.unknown() });

/** Reads JSON Lines. Throws a `UsageError` that names the first line that is wrong. */
export function parseRecording(text: string, fileName: string, problem: Problem): Recording {
  const methods = methodsOf(specificationImage(problem));
  const threads = new Map<number | string, number>();
  const openAt = new Map<number, number>();
  const events = text.split("\n").flatMap((content, index): Recording["events"] => {
    const line = index + 1;
    const fail = (reason: string): never => {
      throw new UsageError(`${fileName}, line ${line}: ${reason}.`);
    };
    if (content.trim() === "") return [];
    const event = parseEvent(content, fail);
    const thread = threads.get(event.thread) ?? threads.size;
    threads.set(event.thread, thread);
    if (!("call" in event)) {
      if (!openAt.delete(thread)) fail(`thread ${event.thread} returns, but it is not in a call`);
      return [{ line, thread, result: event.return as Value }];
    }
    const method = methods.get(event.call) ?? fail(`${problem.name} has no method named ${event.call}; it has ${[...methods.keys()].join(", ")}`);
    if (event.args.length !== method.parameterCount) fail(`${event.call} takes ${count(method.parameterCount, "argument")}, not ${event.args.length}`);
    if (openAt.has(thread)) fail(`thread ${event.thread} makes a call, but its call on line ${openAt.get(thread)} has not returned`);
    openAt.set(thread, line);
    return [{ line, thread, call: { method: event.call, args: event.args as Value[] } }];
  });
  return { events, threadNames: [...threads.keys()] };
}

function parseEvent(content: string, fail: (reason: string) => never): z.infer<typeof callSchema | typeof returnSchema> {
  let json: unknown;
  try {
    json = JSON.parse(content.trim());
  } catch {
    fail("this is not JSON");
  }
  const kinds = typeof json === "object" && json !== null ? ["call", "return"].filter((key) => key in json) : [];
  if (kinds.length !== 1) fail('an event is an object with "thread" and either "call" or "return"');
  const parsed = (kinds[0] === "call" ? callSchema : returnSchema).safeParse(json);
  return parsed.success ? parsed.data : fail(`${parsed.error.issues[0].path.join(".")}: ${parsed.error.issues[0].message}`);
}

export function checkRecordings(
  recordings: Recording[],
  problem: Problem,
  { args = problem.args, budget = DEFAULT_HISTORY_BUDGET }: { args?: string; budget?: number } = {},
): { seconds: number; verdicts: RecordingVerdict[] } {
  const started = performance.now();
  const specifications = new Map<number, Specification>();
  const verdicts = recordings.map((recording) => {
    const n = Math.max(recording.threadNames.length, 1);
    const specification = specifications.get(n) ?? new Specification(specificationImage(problem), parseValues(args, { n }), n, { nullIsUndefined: true });
    specifications.set(n, specification);
    return checkRecording(recording, specification, problem, budget);
  });
  return { seconds: (performance.now() - started) / 1000, verdicts };
}

function checkRecording({ events, threadNames }: Recording, specification: Specification, problem: Problem, budget: number): RecordingVerdict {
  // Threads that are numbered from 0 keep their numbers, because a specification's messages may name them.
  const keepsNumbers = threadNames.every((name) => typeof name === "number" && name >= 0 && name < threadNames.length);
  const latestCall: number[] = [];
  const history = events.map((event): HistoryEvent => {
    const thread = keepsNumbers ? Number(threadNames[event.thread]) : event.thread;
    if ("call" in event) return { thread, isReturn: false, id: (latestCall[thread] = specification.callId(event.call)) };
    return { thread, isReturn: true, id: specification.resultId(latestCall[thread], event.result) };
  });
  const verdict = checkHistory(specification, history, budget);
  if (verdict.linearizable === true) return { linearizable: true, message: "Linearizable." };
  if (verdict.linearizable !== false) return { linearizable: "unknown", message: `Unknown: no answer within ${count(budget, "configuration")}. Raise the budget.` };

  const nameOf = (thread: number): string => String(keepsNumbers ? thread : threadNames[thread]);
  const { message, linearization } = explainImpasse(specification, history, verdict.impasse, problem.removing, nameOf);
  for (const call of [...linearization.order, linearization.cannotFollow]) if (!Number.isNaN(Number(nameOf(call.thread)))) call.thread = Number(nameOf(call.thread));
  return { linearizable: false, message: `Not linearizable, at line ${events[verdict.impasse.cannotFollow.end].line}: ${message}`, linearization };
}
