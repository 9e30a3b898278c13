import { UsageError } from "../support/usage-error.ts";

/** Where a cost is measured: with `n` threads, on a structure or an input of this `size`. */
export interface Scale {
  n: number;
  size: number;
}

type Term = (scale: Scale) => number;

export interface Bound {
  at: Term;
  uses: ReadonlySet<keyof Scale>;
}

const TOKEN = /\s*(\d+(?:\.\d+)?|[A-Za-z_]\w*|\S)/guy;
const MAX_DEPTH = 30;
const OF_ONE = new Map([
  ["log2", Math.log2],
  ["sqrt", Math.sqrt],
  ["ceil", Math.ceil],
]);
const OF_SEVERAL = new Map([
  ["min", Math.min],
  ["max", Math.max],
]);
const OPERATORS: Record<string, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

class Parser {
  readonly uses = new Set<keyof Scale>();
  private readonly tokens: string[];
  private position = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.tokens = [...text.matchAll(TOKEN)].map((match) => match[1]);
  }

  whole(): Term {
    const term = this.sum();
    if (this.next !== undefined) this.fail("one of + - * / ^");
    return term;
  }

  private get next(): string | undefined {
    return this.tokens[this.position];
  }

  private accept(token: string): boolean {
    if (this.next !== token) return false;
    this.position++;
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(token);
  }

  private fail(wanted: string): never {
    throw new UsageError(
      `Cannot read the bound "${this.text}": expected ${wanted}, but found ${this.next ?? "the end"}.`,
    );
  }

  private sum(): Term {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.power()));
  }

  private chain(operators: string[], operand: () => Term): Term {
    let term = operand();
    while (operators.includes(this.next ?? "")) {
      const [left, apply, right] = [term, OPERATORS[this.tokens[this.position++]], operand()];
      term = (scale) => apply(left(scale), right(scale));
    }
    return term;
  }

  /** As in mathematics, `-n^2` is `-(n^2)` and `2^3^2` is `2^9`. */
  private power(): Term {
    if (++this.depth > MAX_DEPTH) throw new UsageError(`The bound "${this.text}" is nested too deeply.`);
    const isNegated = this.accept("-");
    const base = isNegated ? this.power() : this.atom();
    const exponent = !isNegated && this.accept("^") ? this.power() : undefined;
    this.depth--;
    if (isNegated) return (scale) => -base(scale);
    return exponent ? (scale) => base(scale) ** exponent(scale) : base;
  }

  private atom(): Term {
    const token = this.next ?? "";
    if (this.accept("(")) {
      const inner = this.sum();
      this.expect(")");
      return inner;
    }
    if (/^\d/.test(token)) {
      this.position++;
      return () => Number(token);
    }
    if (token === "n" || token === "size") {
      this.position++;
      this.uses.add(token);
      return (scale) => scale[token];
    }
    const apply: ((...values: number[]) => number) | undefined = OF_ONE.get(token) ?? OF_SEVERAL.get(token);
    if (!apply) this.fail("a number, n, size, log2, sqrt, ceil, min or max");
    this.position++;
    this.expect("(");
    const args = [this.sum()];
    if (OF_SEVERAL.has(token)) {
      this.expect(",");
      do args.push(this.sum());
      while (this.accept(","));
    }
    this.expect(")");
    return (scale) => apply(...args.map((arg) => arg(scale)));
  }
}

/** Reads an expression such as `20 + 4 * log2(size)`. Throws a `UsageError` that says what is wrong with it. */
export function parseBound(text: string): Bound {
  const parser = new Parser(text);
  return { at: parser.whole(), uses: parser.uses };
}
