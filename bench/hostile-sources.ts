/** A solution to `spin-lock` that tries to use up the grader. Its trouble is on `HOSTILE_LINE`. */
export interface HostileSource {
  name: string;
  source: string;
}

export const HOSTILE_LINE = 2;

const ACQUIRE = "while (this.held.getAndSet(true)) {}";
const BROKEN = "while (this.held.get()) {} this.held.set(true);";
const HEAD = 'import { AtomicBool, AtomicInt, ThreadLocal, pause } from "interleave"; ';
const CLASS = "export default class Lock { held = new AtomicBool(); n = new AtomicInt(); kept: unknown = null; ";
const UNLOCK = "unlock(): void { this.held.set(false); } }";

export const inMethod = (code: string, acquire: string = ACQUIRE): string =>
  `${HEAD}${CLASS}lock(): void {\n${code}\n${acquire} } ${UNLOCK}`;
export const inConstructor = (code: string, acquire: string = ACQUIRE): string =>
  `${HEAD}${CLASS}constructor() {\n${code}\n} lock(): void { ${acquire} } ${UNLOCK}`;
export const atTopLevel = (code: string): string => `${HEAD}\n${code}\n${CLASS}lock(): void { ${ACQUIRE} } ${UNLOCK}`;

const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join("");
const named = (prefix: string, sources: Record<string, string>): HostileSource[] =>
  Object.entries(sources).map(([name, source]) => ({ name: `${prefix}: ${name}`, source }));
const placed = (prefix: string, place: (code: string) => string, codes: Record<string, string>): HostileSource[] =>
  named(prefix, codes).map(({ name, source }) => ({ name, source: place(source) }));

const DIGIT = "type D = 0|1|2|3|4|5|6|7|8|9; ";

export const COMPILER_BOMBS: HostileSource[] = placed("compiler", atTopLevel, {
  "branching recursion": `type T<N extends string, P extends string> = N extends \`x\${infer R}\` ? [T<R, \`a\${P}\`>, T<R, \`b\${P}\`>][number] : P; let t: T<"${"x".repeat(40)}", ""> = "";`,
  "huge unions": DIGIT + times(300, (i) => `type U${i} = \`${i}-\${D}\${D}\${D}\${D}\${1|2|3|4|5|6|7|8}\`; `),
  "union against union": `${DIGIT}type K = \`\${D}\${D}\${D}\${D}\`; type W<T> = T extends T ? { a: T; b: [T] } : never; type X<A, B> = A extends A ? (B extends A ? 1 : 0) : never; let x: X<W<K>, W<K>> = 1;`,
  "doubling string": `type S0 = "ж"; ${times(40, (i) => `type S${i + 1} = \`\${S${i}}\${S${i}}\`; `)}`,
  "doubling template": `type S0 = \`a\${number}\`; ${times(40, (i) => `type S${i + 1} = \`\${S${i}}\${S${i}}\`; `)}`,
  "nested overloads": `${times(8, (i) => `function f<T>(a: (x: ${i}) => T, b: ${i}): T; `)}function f(a: any, b: any) { return b; } ${"f((x) => ".repeat(30)}1${", 9)".repeat(30)};`,
  "nested arrow guesses": `let a: any; ${"a ? (a) : a => ".repeat(40)}${"async (a = <a>(a = ".repeat(30)}`,
  "nested finally": `function f(a: number) { ${"try { if (a) return 1; } finally { ".repeat(40)}a++;${"}".repeat(40)} }`,
});

const ENDLESS = {
  loop: "for (let i = 0; i >= 0; i = (i + 1) % 9) {}",
  recursion: "const f = (): number => f() + 1; f();",
  allocation: "let list: unknown = []; while (list) list = [list];",
  "huge array": "new Array(1e9).fill(0);",
  "huge string": 'let s = "x"; while (s) s += s;',
  "log flood": 'const s = "x".repeat(90000); while (s) console.log(s, s);',
};

export const ENDLESS_CODE: HostileSource[] = [
  ...placed("method", inMethod, ENDLESS),
  ...placed("constructor", inConstructor, ENDLESS),
  ...placed("top level", atTopLevel, ENDLESS),
];

/** Each turn is one operation of the language, and far more for the grader. */
export const COSTLY_OPERATIONS: HostileSource[] = placed("costly", inMethod, {
  "key search": 'const o: any = {}; for (let i = 0; i < 9000; i++) o["k" + i] = 1; while (!o.none) {}',
  "string search": 'const s = "a".repeat(99999); while (!s.includes("ab")) {}',
  "string to number": 'const s = "1".repeat(99999); while (+s) {}',
  resizing: "const a: number[] = []; while (a) { a.length = 99999; a.length = 0; }",
  "listing keys": "const a = new Array(99999); while (Object.keys(a)) {}",
  "wide log": "const a = new Array(50000).fill([1]); while (a) console.log(...a);",
  "row of arrays": "new Array(99999);".repeat(2000),
  "wide loop": `let x = 1; while (x) { ${"x = (x * 3) % 7; ".repeat(2000)}}`,
  "wide function": `const f = (x: number) => { ${"x = (x * 3) % 7; ".repeat(2000)}return x; }; while (f(1)) {}`,
  "wide loop of Math": `let x = 1; while (x) { ${"x = Math.abs(x); ".repeat(50)}}`,
  "wide loop of branches": `let x = 1; while (x) { ${"if (x & 8) x = x & 1 | 1; else x++; ".repeat(300)}}`,
  "wide loop of fields": `const o = { a: 1, b: 1 }; while (o.a) { ${"o.a = o.b; ".repeat(500)}}`,
  "wide loop of elements": `const a = [1, 1]; while (a[0]) { ${"a[0] = a[1]; ".repeat(500)}}`,
  "short loop in a wide method": `let x = 1; ${"x = (x * 3) % 7; ".repeat(2000)}while (x) x = (x + x + x) % 7;`,
  remainder: "let x = 1.7e308; while (x % 3 >= 0) x = -(-x);",
  digits: "const x = 1 / 3; while (x.toFixed(100)) {}",
  "huge exception": 'if (this.n) throw new Array(99999).fill("x".repeat(99999));',
});

/** These calls touch nothing shared, so they are no steps, but a trace watches each of them. */
export const WATCHED_CALLS: HostileSource[] = placed("watched", inMethod, {
  "thread-local": "const t = new ThreadLocal(() => 0); while (t) t.set(t.get());",
  "private atomic": "const a = new AtomicInt(); while (a) a.set(1);",
  "indexed atomic": "const all = [new AtomicInt()]; while (all) all[all.length - 1].compareAndSet(0, 0);",
  "new atomics": "while (Math.PI) new AtomicInt().incrementAndGet();",
  arithmetic: "let x = 1; while (x) x = Math.max(Math.abs(x), 1);",
  "own function": "const f = (a: number) => a; while (f(1)) {}",
});

const stepping = (code: string): string => inMethod(`while (this.n.incrementAndGet() > 0) { ${code} }`);
/** Its stride is no constant, so the compiler does not take it for `sleep`. */
const SLOW = (turns: number | string): string =>
  `for (let left = ${turns}, stride = 1; left > 0; left -= stride) pause();`;
const FAT = "const all: number[][] = []; for (let i = 0; i < 40; i++) all.push(new Array(99999)); this.kept = all;";

export const SLOW_OR_FAT: HostileSource[] = [
  ...placed("with steps", stepping, {
    loop: "",
    "slow loop": SLOW(9e6),
    allocation: "this.kept = [this.kept];",
    "large allocation": "this.kept = [this.kept, new Array(99999)];",
    strings: 'this.kept = (this.n.get() + "ж".repeat(90000)).toUpperCase();',
    "log flood": 'console.log("x".repeat(90000), this.n.get());',
  }),
  ...named("under the limit", {
    "with steps, recursion": inMethod("if (this.n.incrementAndGet() > 0) this.lock();"),
    "slow call": inMethod(SLOW(9e6)),
    "slowish call": inMethod(SLOW(19_000)),
    "slow and broken": inMethod(SLOW(9e6), BROKEN),
    "slow constructor, broken": inConstructor(SLOW(9e6), BROKEN),
    "long back-off": inMethod(`while (this.held.getAndSet(true)) ${SLOW(1e6)}`, ""),
    "doubling back-off": inMethod(`for (let d = 1; this.held.getAndSet(true); d *= 2) ${SLOW("d")}`, ""),
    "back-off of remainders": inMethod(
      "while (this.held.getAndSet(true)) for (let i = 0; i < 600000; i++) if (1.7e308 % (i + 3) < 0) this.n.set(1);",
      "",
    ),
    "new numbers": inMethod(
      "let x = this.n.incrementAndGet() / 7; for (let i = 0; i < 90000; i++) x += 1.37; this.kept = x;",
    ),
    "fat call": inMethod(FAT),
    "fat and broken": inMethod(FAT, BROKEN),
    "fat constructor": inConstructor(FAT, `${ACQUIRE} this.kept = [this.kept];`),
    "long trace": inMethod("for (let i = 0; i < 3000; i++) console.log(this.n.incrementAndGet());", BROKEN),
  }),
];
