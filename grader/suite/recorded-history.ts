import { z } from "zod";
import { parseValues } from "../problem/calls.ts";
import type { Problem } from "../problem/problem.ts";
import { THREW, type Call, type Value } from "../runtime/value.ts";
import { DEFAULT_HISTORY_BUDGET, isLinearizable, type HistoryEvent } from "../specification/history.ts";
import { methodsOf, Specification } from "../specification/specification.ts";
import { withoutFence } from "../support/markdown-fence.ts";
import { count } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";
import { explainHistory } from "../trace/explain-history.ts";
import type { ThreadCall } from "../trace/types.ts";
import { specificationImage } from "./plan.ts";

/** A history that was recorded elsewhere. */
export interface Recording {
  events: ({ line: number; thread: number } & ({ call: Call } | { result: Value }))[];
  /** The file's name for each thread. */
  threadNames: (number | string)[];
  /** What `line` counts: the events of a file that is one array, and otherwise lines. */
  unit?: "line" | "event";
}

export interface NamedCall {
  thread: number | string;
  text: string;
}

export interface RecordingVerdict {
  linearizable: boolean | "unknown";
  message: string;
  linearization?: { order: NamedCall[]; cannotFollow: NamedCall };
}

const MAX_KEPT_NUMBER = 30;

const threadSchema = z.union([z.int(), z.string()], "expected a whole number or a name");
const callSchema = z.object({ thread: threadSchema, call: z.string(), args: z.array(z.unknown()).default([]) });
const returnSchema = z.object({ thread: threadSchema, return: z.unknown() });
const throwSchema = z.object({ thread: threadSchema, throw: z.unknown() });
const EVENT_SCHEMAS = { call: callSchema, return: returnSchema, throw: throwSchema };

/** Reads JSON Lines, or one JSON array. Throws a `UsageError` that names the first event that is wrong. */
export function parseRecording(content: string, fileName: string, problem: Problem): Recording {
  const text = withoutFence(content, fileName, "JSON");
  const methods = methodsOf(specificationImage(problem));
  const threads = new Map<number | string, number>();
  const openAt = new Map<number, number>();
  const unit = text.trimStart().startsWith("[") ? "event" : "line";
  const items = unit === "event" ? parseArray(text, fileName) : text.split("\n");
  const events = items.flatMap((item, index): Recording["events"] => {
    const line = index + 1;
    const fail = (reason: string): never => {
      throw new UsageError(`${fileName}, ${unit} ${line}: ${reason}.`);
    };
    const json = unit === "event" ? item : parseLine(item as string, fail);
    if (json === undefined) return [];
    const event = parseEvent(json, fail);
    const thread = threads.get(event.thread) ?? threads.size;
    threads.set(event.thread, thread);
    if (!("call" in event)) {
      if (!openAt.delete(thread)) fail(`thread ${event.thread} returns, but it is not in a call`);
      return [{ line, thread, result: "throw" in event ? THREW : (event.return as Value) }];
    }
    const names = [...methods.keys()];
    const name =
      (methods.has(event.call) ? event.call : names.find((known) => plain(known) === plain(event.call))) ??
      fail(`${problem.name} has no method named ${event.call}; it has ${names.join(", ")}`);
    const method = methods.get(name)!;
    if (event.args.length !== method.parameterCount)
      fail(`${event.call} takes ${count(method.parameterCount, "argument")}, not ${event.args.length}`);
    if (openAt.has(thread))
      fail(
        `thread ${event.thread} makes a call, but its call ${unit === "line" ? "on" : "in"} ${unit} ${openAt.get(thread)} has not returned`,
      );
    openAt.set(thread, line);
    return [{ line, thread, call: { method: name, args: event.args as Value[] } }];
  });
  if (events.length === 0) throw new UsageError(`${fileName} holds no events.`);
  return { ...withOwnNumbers({ events, threadNames: [...threads.keys()] }), unit };
}

/** Undefined for a blank one. */
function parseLine(line: string, fail: (reason: string) => never): unknown {
  if (line.trim() === "") return undefined;
  try {
    return JSON.parse(line.trim().replace(/,$/, ""));
  } catch {
    fail("this is not JSON");
  }
}

function parseArray(text: string, fileName: string): unknown[] {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new UsageError(
      `${fileName} starts with "[" but is not one JSON array: ${(error as Error).message}. ` +
        'Give an array of events, or one event a line, such as {"thread":0,"call":"read"}.',
    );
  }
}

/** Recorders in other languages spell names in their own way, as in `CAS` or `Thread`. */
function plain(name: string): string {
  return name.trim().toLowerCase();
}

function parseEvent(
  json: unknown,
  fail: (reason: string) => never,
): z.infer<(typeof EVENT_SCHEMAS)[keyof typeof EVENT_SCHEMAS]> {
  const fields = Object.fromEntries(Object.entries(json ?? {}).map(([key, value]) => [plain(key), value]));
  const kinds = (["call", "return"] as const).filter((key) => key in fields);
  if (kinds.length !== 1 && !(kinds.length === 0 && "throw" in fields))
    fail('an event is an object with "thread" and either "call" or "return"');
  const parsed = EVENT_SCHEMAS[kinds.at(0) ?? "throw"].safeParse(fields);
  return parsed.success
    ? parsed.data
    : fail(`${parsed.error.issues[0].path.join(".")}: ${parsed.error.issues[0].message}`);
}

/** `seconds` is the time taken to decide, without parsing or explaining. */
export function checkRecordings(
  recordings: Recording[],
  problem: Problem,
  { args = problem.args, budget = DEFAULT_HISTORY_BUDGET }: { args?: string; budget?: number } = {},
): { seconds: number; verdicts: RecordingVerdict[] } {
  const started = performance.now();
  const specifications = new Map<number, Specification>();
  const decided = recordings.map((recording) => {
    const n = Math.max(recording.threadNames.length, 1);
    const specification =
      specifications.get(n) ??
      new Specification(specificationImage(problem), parseValues(args, { n }), n, { nullIsUndefined: true });
    specifications.set(n, specification);
    const history = historyOf(recording, specification);
    return { recording, specification, history, linearizable: isLinearizable(specification, history, budget) };
  });
  const seconds = (performance.now() - started) / 1000;

  const verdicts = decided.map(
    ({ recording: { events, threadNames, unit = "line" }, specification, history, linearizable }): RecordingVerdict => {
      if (linearizable === true) return { linearizable, message: "Linearizable." };
      if (linearizable === "unknown")
        return {
          linearizable,
          message: `Unknown: no answer within ${count(budget, "configuration")}. Raise the budget.`,
        };
      const { message, linearization, culprits } = explainHistory(specification, history, problem.removing, (thread) =>
        String(threadNames[thread]),
      );
      const named = ({ thread, text }: ThreadCall): NamedCall => ({ thread: threadNames[thread], text });
      return {
        linearizable,
        message: `Not linearizable, at ${unit} ${events[culprits.at(-1)!].line}: ${message}`,
        linearization: { order: linearization.order.map(named), cannotFollow: named(linearization.cannotFollow) },
      };
    },
  );
  return { seconds, verdicts };
}

function historyOf({ events }: Recording, specification: Specification): HistoryEvent[] {
  const latestCall: number[] = [];
  return events.map(({ thread, ...event }) => {
    if ("call" in event)
      return { thread, isReturn: false, id: (latestCall[thread] = specification.callId(event.call)) };
    return { thread, isReturn: true, id: specification.resultId(latestCall[thread], event.result) };
  });
}

/** Threads with small numbers keep them, because a specification's messages name threads by number. */
function withOwnNumbers({ events, threadNames }: Recording): Recording {
  if (!threadNames.every((name) => typeof name === "number" && name >= 0 && name < MAX_KEPT_NUMBER))
    return { events, threadNames };
  const numbers = threadNames as number[];
  return {
    events: events.map((event) => ({ ...event, thread: numbers[event.thread] })),
    threadNames: Array.from({ length: Math.max(-1, ...numbers) + 1 }, (_, thread) => thread),
  };
}
