import { MAX_CALLS_PER_THREAD } from "../program/limits.ts";
import { repeated } from "../runtime/scenario.ts";
import type { Call, Value } from "../runtime/value.ts";
import { UsageError } from "../support/usage-error.ts";

/** Values for the names that arguments may use, such as `n` and `i`. */
export type Variables = Readonly<Record<string, number | (() => number)>>;

const TOKEN = /\s*("(?:[^"\\]|\\.)*"|\d+(?:\.\d+)?(?:e[+-]?\d+)?|[A-Za-z_$][\w$]*|\S)/gy;
const CONSTANTS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["NaN", NaN],
]);
const MAX_DEPTH = 8;

/**
 * Reads `push(1) pop() | (push(i + 1)) * 20`: calls whose arguments are numbers, strings, constants and arrays of them,
 * and groups of calls that are repeated.
 */
class Parser {
  private readonly tokens: string[];
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly variables: Variables,
  ) {
    this.tokens = [...text.matchAll(TOKEN)].map((match) => match[1]);
  }

  private get next(): string | undefined {
    return this.tokens[this.position];
  }

  private accept(token: string | undefined): boolean {
    if (this.next !== token) return false;
    this.position++;
    return true;
  }

  private fail(wanted: string): never {
    throw new UsageError(
      `Cannot read "${this.text}": expected ${wanted}, but found ${this.next === undefined ? "the end" : this.next}.`,
    );
  }

  threads(): Call[][] {
    const threads: Call[][] = [[]];
    while (this.next !== undefined) {
      if (this.accept("|")) threads.push([]);
      else this.addNextTo(threads.at(-1)!, 0);
    }
    return threads;
  }

  private addNextTo(calls: Call[], depth: number): void {
    if (this.accept(";") || this.accept(",")) return;
    if (depth === MAX_DEPTH || !this.accept("(")) return void calls.push(this.call());
    const group: Call[] = [];
    while (!this.accept(")")) this.addNextTo(group, depth + 1);
    if (!this.accept("*")) this.fail("* and a number, as in (push(1) pop()) * 20");
    if (!/^\d+$/.test(this.next ?? "")) this.fail("a whole number of times");
    const times = this.number();
    if (calls.length + times * Math.max(group.length, 1) > MAX_CALLS_PER_THREAD) throw tooManyCalls();
    calls.push(...repeated(group, times));
  }

  private call(): Call {
    if (!/^[A-Za-z_$]/.test(this.next ?? "")) this.fail("a call such as push(1)");
    const method = this.tokens[this.position++];
    return { method, args: this.accept("(") ? this.values(")", 0) : [] };
  }

  values(closer: string | undefined, depth: number): Value[] {
    const values: Value[] = [];
    while (!this.accept(closer)) {
      if (values.length > 0 && !this.accept(",")) this.fail(closer ? `a comma or ${closer}` : "a comma");
      values.push(this.value(depth));
    }
    return values;
  }

  private value(depth: number): Value {
    if (depth < MAX_DEPTH && this.accept("[")) return this.values("]", depth + 1);
    if (/^".*"$/s.test(this.next ?? "")) return this.string();
    if (CONSTANTS.has(this.next ?? "")) return CONSTANTS.get(this.tokens[this.position++]);
    let sum = this.accept("-") ? -this.number() : this.number();
    while (this.next === "+" || this.next === "-")
      sum += this.tokens[this.position++] === "+" ? this.number() : -this.number();
    return sum;
  }

  private string(): string {
    try {
      const text = JSON.parse(this.next!) as string;
      this.position++;
      return text;
    } catch {
      return this.fail("a string with JSON's escapes");
    }
  }

  private number(): number {
    const token = this.next ?? "";
    const value = /^(\d|Infinity$)/.test(token)
      ? Number(token)
      : Object.hasOwn(this.variables, token)
        ? this.variables[token]
        : undefined;
    if (value === undefined) this.fail(["a value", ...Object.keys(this.variables)].join(" or "));
    this.position++;
    return typeof value === "function" ? value() : value;
  }
}

export function tooManyCalls(): UsageError {
  return new UsageError(`A thread can make at most ${MAX_CALLS_PER_THREAD.toLocaleString("en")} calls in a scenario.`);
}

export function parseThreads(text: string, variables: Variables = {}): Call[][] {
  return new Parser(text, variables).threads();
}

/** Values with commas between them. */
export function parseValues(text: string, variables: Variables = {}): Value[] {
  return new Parser(text, variables).values(undefined, 0);
}
