import { BadLambda, parseLambda } from "../program/lambdas.ts";
import { MAX_CALLS_PER_THREAD } from "../program/limits.ts";
import { repeated } from "../runtime/scenario.ts";
import { FUNCTION, type Call, type Value } from "../runtime/value.ts";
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
const LAMBDA_HEAD = /^\s*(\w+|\([\w\s,]*\))\s*=>/;

/**
 * Reads `push(1) pop() | (push(i + 1)) * 20`: calls whose arguments are numbers, strings, constants, functions, and arrays
 * and objects of them; and groups of calls that are repeated.
 */
class Parser {
  private readonly tokens: string[];
  /** Where each token starts in the text. */
  private readonly offsets: number[];
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly variables: Variables,
  ) {
    const matches = [...text.matchAll(TOKEN)];
    this.tokens = matches.map((match) => match[1]);
    this.offsets = matches.map((match) => match.index);
  }

  private get next(): string | undefined {
    return this.tokens[this.position];
  }

  private accept(token: string | undefined): boolean {
    if (this.next !== token) return false;
    this.position++;
    return true;
  }

  private fail(wanted: string, found: string = this.next ?? "the end"): never {
    throw new UsageError(`Cannot read "${this.text}": expected ${wanted}, but found ${found}.`);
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
    if (depth < MAX_DEPTH && this.accept("{")) return this.object(depth + 1);
    if (this.next === "(" || this.tokens[this.position + 1] === "=") return this.lambda();
    if (/^".*"$/s.test(this.next ?? "")) return this.string();
    if (CONSTANTS.has(this.next ?? "")) return CONSTANTS.get(this.tokens[this.position++]);
    let sum = this.accept("-") ? -this.number() : this.number();
    while (this.next === "+" || this.next === "-")
      sum += this.tokens[this.position++] === "+" ? this.number() : -this.number();
    return sum;
  }

  private object(depth: number): Value {
    const fields = new Map<string, Value>();
    while (!this.accept("}")) {
      if (fields.size > 0 && !this.accept(",")) this.fail("a comma or }");
      const name = this.next ?? "";
      if (!/^[A-Za-z_]\w*$/.test(name) || fields.has(name)) this.fail("the name of another field, as in { id: 1 }");
      this.position++;
      if (!this.accept(":")) this.fail("a colon");
      fields.set(name, this.value(depth));
    }
    return Object.fromEntries(fields);
  }

  /** It runs up to the comma or bracket that ends the argument. The scenario's variables are filled in at once. */
  private lambda(): Value {
    const start = this.offsets[this.position];
    const head = LAMBDA_HEAD.exec(this.text.slice(start)) ?? this.fail("a value, or a function such as x => x + 1");
    for (let open = 0; this.next !== undefined && (open > 0 || !",)]}".includes(this.next)); this.position++)
      open += Number(this.next === "(") - Number(this.next === ")");
    const parameters: string[] = head[1].match(/\w+/g) ?? [];
    const filledIn = (name: string): string => {
      if (parameters.includes(name) || !Object.hasOwn(this.variables, name)) return name;
      const value = this.variables[name];
      return String(typeof value === "function" ? value() : value);
    };
    const written = this.text.slice(start, this.offsets[this.position]).trim();
    const text = written.replace(/\s+/g, " ").replace(/\b[A-Za-z_]\w*/g, filledIn);
    try {
      parseLambda(text);
    } catch (error) {
      if (error instanceof BadLambda) this.fail(error.wanted, error.found ?? "the end of the function");
      throw error;
    }
    return { [FUNCTION]: text };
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
