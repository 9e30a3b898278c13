// The functions that a scenario can pass, such as `(a, b) => a + b`. Both languages run them from their text, so they
// are pure, and know only numbers and booleans.
import type { Primitive } from "./program.ts";

type Term = (args: readonly Primitive[]) => Primitive;

const MAX_LAMBDA_PARAMETERS = 2;
const MAX_TOKENS = 100;
const MAX_REMEMBERED = 1000;
const TOKEN = /\d+(?:\.\d+)?(?:e[+-]?\d+)?|[A-Za-z_]\w*|=>|[=!]==?|[<>]=|&&|\|\||\S/g;
const NAME = /^[A-Za-z_]/;

/** By precedence, the loosest first. */
const OPERATORS: Record<string, (left: never, right: never) => Primitive>[] = [
  { "||": (left: boolean, right: boolean) => left || right },
  { "&&": (left: boolean, right: boolean) => left && right },
  { "===": isSame, "==": isSame, "!==": differs, "!=": differs },
  { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b },
  { "+": (a, b) => Number(a) + Number(b), "-": (a, b) => Number(a) - Number(b) },
  { "*": (a, b) => Number(a) * Number(b), "%": (a, b) => Number(a) % Number(b) },
];

function isSame(left: Primitive, right: Primitive): boolean {
  return left === right;
}

function differs(left: Primitive, right: Primitive): boolean {
  return left !== right;
}

export class BadLambda {
  constructor(
    readonly wanted: string,
    readonly found: string | undefined,
  ) {}
}

class Parser {
  private readonly tokens: string[];
  private readonly parameters: string[] = [];
  private position = 0;

  constructor(text: string) {
    this.tokens = text.match(TOKEN) ?? [];
    if (this.tokens.length > MAX_TOKENS) throw new BadLambda("a shorter function", `${this.tokens.length} tokens`);
  }

  lambda(): Term {
    if (!this.accept("(")) this.parameter();
    else
      while (!this.accept(")")) {
        if (this.parameters.length > 0) this.expect(",");
        this.parameter();
      }
    this.expect("=>");
    const body = this.expression();
    if (this.next !== undefined) this.fail("one of + - * % < <= > >= === !== && || ?");
    return body;
  }

  private get next(): string | undefined {
    return this.tokens[this.position];
  }

  private accept(token: string): boolean {
    return this.next === token && ++this.position > 0;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(token);
  }

  private fail(wanted: string): never {
    throw new BadLambda(wanted, this.next);
  }

  private parameter(): void {
    if (this.parameters.length === MAX_LAMBDA_PARAMETERS) this.fail(`at most ${MAX_LAMBDA_PARAMETERS} parameters`);
    if (!NAME.test(this.next ?? "")) this.fail("the name of a parameter");
    this.parameters.push(this.tokens[this.position++]);
  }

  private expression(): Term {
    const condition = this.binary(0);
    if (!this.accept("?")) return condition;
    const ifTrue = this.expression();
    this.expect(":");
    const ifFalse = this.expression();
    return (args) => (condition(args) ? ifTrue(args) : ifFalse(args));
  }

  private binary(level: number): Term {
    if (level === OPERATORS.length) return this.operand();
    let term = this.binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], this.next ?? "")) {
      const [left, apply, right] = [term, OPERATORS[level][this.tokens[this.position++]], this.binary(level + 1)];
      term = (args) => apply(left(args) as never, right(args) as never);
    }
    return term;
  }

  private operand(): Term {
    const token = this.next ?? "";
    const index = this.parameters.indexOf(token);
    if (index < 0 && !/^(\d|[-!(]$|(true|false)$)/.test(token)) this.fail("a number, true, false or a parameter");
    this.position++;
    if (index >= 0) return (args) => args[index];
    if (token === "(") {
      const inner = this.expression();
      this.expect(")");
      return inner;
    }
    if (token === "-" || token === "!") {
      const inner = this.operand();
      return token === "-" ? (args) => 0 - Number(inner(args)) : (args) => !inner(args);
    }
    const value = NAME.test(token) ? token === "true" : Number(token);
    return () => value;
  }
}

const parsed = new Map<string, Term>();

/** Throws a `BadLambda`. */
export function parseLambda(text: string): Term {
  if (parsed.size > MAX_REMEMBERED) parsed.clear();
  return parsed.get(text) ?? parsed.set(text, new Parser(text).lambda()).get(text)!;
}

/** Undefined for a text that is no such function, which only a recorded history can hold. */
export function applyLambda(text: Primitive, ...args: Primitive[]): Primitive {
  try {
    return parseLambda(String(text))(args);
  } catch (error) {
    if (error instanceof BadLambda) return undefined;
    throw error;
  }
}

export function parameterCountOf(text: Primitive): number {
  return String(text).split("=>")[0].match(/\w+/g)?.length ?? 0;
}
