import fc from "fast-check";

/** What generated bodies can use besides their own variables. */
export const DECLARATIONS = `
import { AtomicInt } from "interleave";
let total: number = 0;
const atomic = new AtomicInt(3);
class Base {
  static count: number = 0;
  x: number = 1;
  #hidden: number = 2;
  next: Base | undefined;
  get y(): number { return note(this.#hidden) + total++; }
  set y(value: number) { this.#hidden = value; Base.count++; }
  mix(a: number, b: number = this.x): number { return (this.x += a) - b; }
}
class Derived extends Base {
  override mix(a: number, b?: number): number { try { return super.mix(risky(a), b); } finally { total--; } }
}
const shared: Base = new Derived();
const list: number[] = [4, 5, 6];
function risky(value: number): number { total++; if (value % 3 === 0) throw value; return value; }
function maybe(value: number): Base | undefined { return value > 1 ? shared : undefined; }
`;

const START =
  "let a: number = 1, b: number = 2; const own: Base = new Base(), items: number[] = [1, 2], record: Record<number, number> = {}, later: (() => number)[] = []; let fuel: number = 12;";
const END =
  "return [a, b, own, items, record, later.slice(0, 4).map(attempt), total, atomic.get(), Base.count, shared, list];";
const NUMBERS = [
  "0",
  "1",
  "2",
  "3",
  "(-1)",
  "(-0)",
  "0.5",
  "31",
  "1073741823",
  "(-1073741824)",
  "4294967296",
  "NaN",
  "Infinity",
];
const ARITHMETIC = ["+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>"];

interface Context {
  depth: number;
  variables: string[];
  /** The `break` and `continue` statements that are legal here. */
  jumps: string[];
}

/** Builds one function body from a list of choices. Choice 0 is always the simplest, so shrinking the list shrinks the program. */
class Writer {
  private position = 0;
  private names = 0;

  constructor(private readonly choices: number[]) {}

  private pick<T>(options: T[]): T {
    return options[(this.choices[this.position++] ?? 0) % options.length];
  }

  private oneOf({ depth }: Context, leaves: (() => string)[], branches: (() => string)[]): string {
    return this.pick(depth > 0 ? [...leaves, ...branches] : leaves)();
  }

  private place(outer: Context): string {
    const index = () => `(${this.number({ ...outer, depth: outer.depth - 1 })}) & 3`;
    const variable = () => this.pick(outer.variables);
    const field = () => this.pick(["total", "own.x", "own.y", "shared.x", "shared.y", "Base.count"]);
    return this.oneOf(
      outer,
      [variable, variable, field],
      [() => `${this.pick(["items", "list", "record"])}[${index()}]`],
    );
  }

  private condition(outer: Context): string {
    const inner = { ...outer, depth: outer.depth - 1 };
    const comparison = () =>
      `(${this.number(inner)} as number) ${this.pick(["<", "<=", ">", ">=", "===", "!==", "==", "!="])} (${this.number(inner)} as number)`;
    return this.oneOf(
      outer,
      [comparison, () => `!${this.place(inner)}`],
      [() => `(${this.condition(inner)} ${this.pick(["&&", "||"])} ${this.condition(inner)})`],
    );
  }

  private closure(outer: Context): string {
    const name = `p${this.names++}`;
    const inner = { depth: outer.depth, variables: [...outer.variables, name], jumps: [] };
    return `(${name}: number = ${this.number(outer)}): number => { ${this.block(inner)} return ${this.number(inner)}; }`;
  }

  private number(outer: Context): string {
    const inner = { ...outer, depth: outer.depth - 1 };
    const n = () => this.number(inner);
    const place = () => this.place(inner);
    const array = () => this.pick(["items", "list"]);
    return this.oneOf(
      outer,
      [() => this.pick(NUMBERS), place, place],
      [
        () => `(${n()} ${this.pick(ARITHMETIC)} ${n()})`,
        () => `(${n()} + ${n()})`,
        () => `(note(${n()}) ${this.pick(["&&", "||", "??"])} ${n()})`,
        () => `(${this.pick(["-", "~", "+"])}${n()})`,
        () => `(${place()} ${this.pick(["", "", "&&", "||", "??", ...ARITHMETIC])}= ${n()})`,
        () => `(${place()}${this.pick(["++", "--"])})`,
        () => `(${this.pick(["++", "--"])}${place()})`,
        () => `(${this.condition(inner)} ? ${n()} : ${n()})`,
        () =>
          `${this.pick(["note", "risky", "own.mix", "shared.mix", "atomic.getAndAdd", "Math.round", "items.push", "list.indexOf"])}(${n()})`,
        () => `(maybe(${n()})?.${this.pick([() => "y", () => "next?.x", () => `mix(${n()}, ${n()})`])()} ?? ${n()})`,
        () => `${array()}.${this.pick(["pop()!", "shift()!", "length"])}`,
        () => `Math.max(${n()}, ...${array()}, ${n()})`,
        () => `(${this.closure(inner)})(${this.pick([() => "", n])()})`,
        () => `${array()}.slice(0, 2).map(${this.closure(inner)})[0]`,
        () => `({ u: ${n()}, ...{ v: ${n()} } }).${this.pick(["u", "v"])}`,
        () => `\`\${${n()}}:\${${n()}}\`.length`,
      ],
    );
  }

  block(outer: Context): string {
    const name = `v${this.names++}`;
    const declaration = `let ${name}: number = ${this.number({ ...outer, depth: 1 })};`;
    const inner = { ...outer, variables: [...outer.variables, name] };
    return [declaration, ...Array.from({ length: this.pick([1, 2, 3]) }, () => this.statement(inner))].join(" ");
  }

  private statement(outer: Context): string {
    const inner = { ...outer, depth: outer.depth - 1 };
    const shallow = { ...outer, depth: Math.min(outer.depth, 2) };
    const n = () => this.number(shallow);
    const test = () => this.condition({ ...outer, depth: 1 });
    const name = `n${this.names++}`;
    const block = (variables: string[] = [], jumps: string[] = []) =>
      `{ ${this.block({ ...inner, variables: [...outer.variables, ...variables], jumps: [...outer.jumps, ...jumps] })} }`;
    const loopBody = (...variables: string[]) =>
      block(variables, ["break", "continue", `break ${name}`, `continue ${name}`]);
    return this.oneOf(
      outer,
      [
        () => `note(${n()});`,
        () => `${this.place(shallow)} = ${n()};`,
        () => `if (${test()}) ${this.pick([...outer.jumps, ...outer.jumps, `return ${n()}`, `throw ${n()}`])};`,
        () => `[${this.place(shallow)}, ${this.place(shallow)} = ${n()}] = [${n()}, list[3]];`,
        () => `later.push(() => ${this.pick(outer.variables)}${this.pick(["", "++"])});`,
      ],
      [
        () => `if (${test()}) ${block()} else ${block()}`,
        () => `${name}: for (let ${name}: number = 0; ${name} < 3 && fuel-- > 0; ${name}++) ${loopBody(name)}`,
        () =>
          `${name}: for (let ${name} of ${this.pick(["items", "list", "new Set(list)"])}) if (fuel-- < 0) break; else ${loopBody(name)}`,
        () => `${name}: while (fuel-- > 0 && ${test()}) ${loopBody()}`,
        () => `${name}: do ${loopBody()} while (fuel-- > 0 && ${test()});`,
        () => `${name}: ${block([], [`break ${name}`])}`,
        () =>
          `switch (${n()} & 3) { ${this.pick([
            ["case 0", "case 1", "default"],
            ["case a", "default", "case note(2) + 0"],
          ])
            .map((label) => `${label}: ${block([], ["break"])}`)
            .join(" ")} }`,
        () => `try ${block()} catch (error) { note(error); ${block()} }`,
        () => `try ${block()} finally ${block()}`,
        () => `try ${block()} catch ${block()} finally ${block()}`,
        () => `{ note(${name}()); function ${name}(): number { return (${this.closure(inner)})(); } }`,
      ],
    );
  }
}

/** Well-typed function bodies that always end. */
export const bodies = fc
  .array(fc.noBias(fc.nat(5039)), { minLength: 0, maxLength: 500, size: "max" })
  .map((choices) => {
    const body = new Writer(choices).block({ depth: 3, variables: ["a", "b"], jumps: [] });
    return `${START}\nnote(attempt((): number => { ${body} return 0; }));\n${END}`;
  });
