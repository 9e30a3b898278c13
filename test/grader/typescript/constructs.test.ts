import { expect, test } from "vitest";
import { prepare, programOf, sameAsNode } from "./harness.ts";

test("the harness tells -0, NaN, holes, order and thrown errors apart", async () => {
  const run = prepare(
    programOf(["return [-0, 0, NaN, , undefined, '1', { b: 1, a: 2 }];", "note(1); throw new Error('no');"]),
  );
  expect(new Set(Object.values(await run("run0")))).toEqual(new Set(["[-0,0,NaN,hole,undefined,'1',{b:1,a:2}]"]));
  expect(new Set(Object.values(await run("run1")))).toEqual(new Set(["{threw:Error: no} after [1]"]));
});

const BINARY = [
  "+",
  "-",
  "*",
  "/",
  "%",
  "**",
  "&",
  "|",
  "^",
  "<<",
  ">>",
  ">>>",
  "<",
  "<=",
  ">",
  ">=",
  "==",
  "!=",
  "===",
  "!==",
  "&&",
  "||",
  "??",
];
const ASSIGNING = BINARY.filter((operator) => !/^([<>]|.*=)$/.test(operator));

sameAsNode(
  "operators",
  `
  const values: any[] = [0, -0, 1, -1, 2, -7, 30, 33, 0.5, 2 ** 29, 2 ** 30 - 1, -(2 ** 30), 2 ** 31, 2 ** 53, NaN, -Infinity, "", "7", "a", true, null, undefined];
  function table(apply: (a: any, b: any) => unknown): string { let text = ""; for (const a of values) for (const b of values) text += show(apply(a, b)) + " "; return text; }
  class Money { constructor(readonly cents: number) {} valueOf() { return note(this.cents); } toString() { return "$" + this.cents; } }
`,
  {
    ...Object.fromEntries(BINARY.map((operator) => [operator, `return table((a, b) => a ${operator} b);`])),
    ...Object.fromEntries(
      ASSIGNING.map((operator) => [
        `${operator}=`,
        `
    return [0, 5, null].map((start: any) => { const o = { x: start }, a = [start]; let v = start;
      return [v ${operator}= note(3), note(o).x ${operator}= note(2), a[note(0)] ${operator}= note(-1), v, o.x, a[0]]; });`,
      ]),
    ),
    unary: "return values.map((a) => [-a, +a, ~a, !a, typeof a, void a]);",
    "increments across 31 bits":
      "return values.map((a) => { let b = a, c = a; const o = { a }; return [b++, b, --c, c, o.a--, ++o.a]; });",
    "typeof objects":
      "return [typeof {}, typeof [], typeof show, typeof Money, typeof (() => 1), typeof new Map(), typeof Symbol()];",
    "valueOf and toString":
      "const a: any = new Money(3), b: any = new Money(4); return [a + b, a < b, -a, `${a}`, String(b), Number(b), [a, b] + '', {} + '', a.toString(), ({}).toString(), true.toString()];",
    "== between objects and primitives":
      "const all: any[] = [new Money(1), [1], {}, 1, '1', '[object Object]', null, undefined, true, Symbol()]; return all.map((a) => all.map((b) => +(a == b)).join(''));",
    "== on generic values":
      "function same<T>(a: T | number, b: T | number) { return a != b; } return [same({}, -1), same(1, 1), same([2], 2)];",
    "a variable read before it is assigned in one expression":
      "let x = 1; return [x + (x = 5) + x, x++ + x++, (x *= x += 2), [x, x = 0, x]];",
    "target, key and value order":
      "let a = [0, 0], i = 0; const old = a; a[i++] = (a = [7, 7], i++); return [old, a, i];",
    "the value is evaluated before a null target throws": "const o: any = null; o[note('k')] = note('v');",
    "arguments are evaluated before a bad call throws": "const o: any = {}; o.f(note(1));",
    "comma and conditional": "return (note(1), note(0)) ? note('a') : note(2) ? note('b') : note('c');",
    "in, delete and instanceof":
      "const o: Record<string, number> = { a: 1, b: 2 }, a = [1, 2]; return [delete o.a, delete o.z, 'a' in o, 'b' in o, delete a[0], 0 in a, 1 in a, 'length' in a, 'push' in a, o, a, a instanceof Array, o instanceof Money, 'cents' in new Money(1)];",
    literals:
      "return [0x1f, 0b101, 0o17, 1_000, 1e21, .5, 1e-7, -0, 9007199254740993, 'a\\n\\u{1F600}\\x41', `a${1}${null}\\`${[1, [2]]}`];",
    "optional chains": `type Link = { next?: Link; f?: (x: number) => Link; list?: number[] }; const none = undefined as Link | undefined; const one: Link = { next: {}, list: [4], f() { return this; } };
    return [none?.next!.next, none?.list![note(0)], none?.f!(note(1)).next, one.next?.f?.(note(2)), one.f?.(note(3)).list?.[note(0)], (one?.f)!(1) === one, delete none?.next, delete one?.next, attempt(() => (none?.next)!.next)];`,
  },
);

sameAsNode(
  "statements",
  "let counter = 0; var hoisted = early(); function early(): boolean { return hoisted === undefined; } function fail(x: unknown): number { counter++; throw x; }",
  {
    "every loop":
      "let n = 0; while (n < 3) note(n++); do note(n); while (n-- > 2); for (;;) if (++n > 4) break; for (let a = 0, b = 4; a < b; a++, b--) note(a * b); for (const c of 'a\\u{1F600}') note(c); for (const k in { b: 1, 2: 1, a: 1, 1: 1 }) note(k); return n;",
    "continue in do-while tests the condition":
      "let n = 0; do { if (n < 5) continue; note('never'); } while (note(++n) < 3);",
    labels:
      "outer: for (let i = 0; i < 4; i++) { inner: for (const j of [0, 1, 2]) { if (j === 1) continue outer; if (i === 2) break outer; block: { if (i) break block; note('b'); continue inner; } note(i); } } a: b: while (counter++ < 2) continue a;",
    switch:
      "for (const x of [0, -0, 1, 2, 3, NaN, 9]) { switch (x) { case note(1): note('one'); case 2: note('two'); break; default: note('other'); case 0: note('zero'); continue; case NaN: note('never'); case 3: } note('end'); }",
    "a variable of a case that was skipped":
      "return [0, 1].map((x) => attempt(() => { switch (x) { case 0: let y: number | undefined = 1; case 1: y = 2; return y; } }));",
    "for-of sees the array grow and shrink":
      "const a = [1, 2, 3]; for (const x of a) { if (x === 1) a.push(4, 5); if (x === 4) a.pop(); note(x); }",
    "for-in skips deleted keys and holes":
      "const o: Record<string, number> = { a: 1, b: 2, c: 3 }; for (const k in o) { delete o.b; note(k); } for (const k in [1, , 3]) note(k);",
    "for-of into existing targets":
      "const o = { x: 0 }; let a = 0, b = 0; for (o.x of [1, 2]) note(o.x); for ([a, b] of [[1, 2], [3, 4]]) note(a + b); return [a, b];",
    "var and function hoisting":
      "for (var i = 0; i < 2; i++) { var last: number | undefined; note(last); last = i; } return [i, hoisted, even(7)]; function even(n: number): boolean { return n === 0 || odd(n - 1); } function odd(n: number): boolean { return n !== 0 && even(n - 1); }",
    "let is reset on each turn": "for (let i = 0; i < 2; i++) { let x: number | undefined; note(x); x = i; }",
    shadowing:
      "const x = 1; { const x = 2; note(x); } try { throw 3; } catch (x) { note(x); } for (const x of [4]) note(x); ((x: number) => note(x))(5); return x;",
    "use before initialisation":
      "const read = () => late, write = () => (late = 2); const before = [attempt(read), attempt(write)]; let late = 1; return [before, read(), write()];",
    "closures in loops":
      "const all: (() => number)[] = []; for (let i = 0; i < 4; i++) { all.push(() => i++); if (i === 1) i++; } for (var v = 0; v < 2; v++) all.push(() => v); for (const c of [7, 8]) { let d = c; all.push(() => c + d++); } return [...all, ...all].map((f) => f());",
    "closures in a loop's head":
      "const all: (() => number)[] = []; for (let i = 0, first = () => i; all.push(first, () => i), i < 2; all.push(() => i), i++); return all.map((f) => f());",
    "closures share variables through levels":
      "function make(n: number) { return { up: () => () => ++n, get: () => n }; } const a = make(1), b = make(10); a.up()(); a.up()(); b.up()(); return [a.get(), b.get()];",
    parameters:
      "function f(a: number, b = note(a + 1), { c = b * 2 }: { c?: number } = {}, g = () => a, ...rest: number[]) { a++; return [a, b, c, g(), rest]; } return [f(1), f(1, undefined, { c: 0 }), f(1, 5, {}, undefined, ...[6, 7], 8)];",
    recursion:
      "const fact = function self(n: number): number { return n < 2 ? 1 : n * self(n - 1); }; const depth = (n: number): number => (n ? depth(n - 1) + 1 : counter++); return [fact(25), depth(900)];",
    "finally on every way out":
      "function f(way: number) { for (const turn of [0, 1]) { try { try { if (way === 0) continue; if (way === 1) break; if (way === 2) return note('r'); if (way === 3) fail('t'); } finally { note('inner'); } note('between'); } finally { note(turn); } } return 'end'; } return [0, 1, 2, 3, 4].map((way) => attempt(() => f(way)));",
    "finally overrides":
      "return [() => { try { return 1; } finally { return 2; } }, () => { try { fail(1); } finally { return 3; } }, () => { try { return 1; } finally { fail(4); } }, () => { for (;;) try { return 1; } finally { break; } return 5; }, () => { let x = 6; try { return x; } finally { x = 7; } }].map(attempt);",
    "an exception survives another inside finally":
      "try { fail('first'); } finally { try { fail('second'); } catch (e) { note(e); } counter++; }",
    "catch sees the latest assignments":
      "let x = 0; try { x = 1; counter++; x = 2; x = fail(3); } catch { note(x); try { x = 4; fail(5); } catch (e) { return [x, e, counter]; } }",
    "throwing through callbacks":
      "return attempt(() => [1, 2].map((x) => new Set([x]).forEach((y) => y > 1 && fail({ y }))));",
    "the runtime's errors can be caught":
      "const n: any = null; return [() => n.x, () => n[0], () => (n.x = 1), () => n(), () => [...n], () => new n(), () => 'a' in n, () => new Array(-1), () => { const [a] = n; }, () => { const { a } = n; }, () => { const {} = n; }, () => { const { ...all } = n; }].map(attempt);",
    "array destructuring":
      "let [a, , b = note(5), [c, ...d] = [1, 2, 3], ...e] = [1, 2, undefined, undefined, 8, , 9] as any[]; [a, b] = [b, a]; const [p, q] = new Set('xyz'); const list = [0, 1]; [list[0], list[1]] = [list[1], list[0]]; return [a, b, c, d, e, p, q, list];",
    "object destructuring":
      "const key = 'k'; const { a, b: { c = 3 }, [key]: k, 0: zero, ...rest } = { a: 1, b: {} as { c?: number }, k: 2, 0: 4, y: 5, z: 6 }; let m, n; const o = { p: 0 }; ({ m = 7, n, q: o.p } = { n: 8, q: 9 }); const { length } = 'abc'; try { throw { code: 1 }; } catch ({ code }: any) { note(code); } return [a, c, k, zero, rest, m, n, o, length];",
    "object literals":
      "const a = 1; const o = { a, [note('k') + 1]: note(2), 'x y': 3, 1.50: 4, 7: 5, m() { return this.a; }, ...({ z: 1, a: 9 } as object), ...(null as object | null), ...[8] }; return [o, o.m()];",
    spread:
      "const f = (...xs: unknown[]) => xs; return [f(...[1, , 2], 3, ...'ab', ...new Map([[1, 2]])), [...[1], , 2], Math.max(...[1, 5], 2), Math.min(...[])];",
  },
);

sameAsNode(
  "classes and enums",
  `
  interface Named { readonly name: string }
  type Id = number;
  abstract class Shape<T = Id> implements Named {
    static made = 0; static readonly first = Shape.peek(); static later = 5;
    static { Shape.made = 10; }
    static peek(): number | undefined { return Shape.later; }
    static describe(): string { return "made " + this.made; }
    protected order = ["base field"]; optional?: T; #id = nextId();
    constructor(public readonly name: string, private scale = 2) { this.order.push("base body " + this.area()); }
    abstract area(): number;
    get id() { return this.#id; }
    set id(value: number) { this.#id = value * this.scale; }
    #twice() { return this.#id * 2; }
    twice() { return this.#twice(); }
    static owns(value: object) { return #id in value; }
    toString() { return "shape " + this.name; }
  }
  function nextId(): number { return ++Shape.made; }
  class Square extends Shape {
    #id = "own"; side = this.order.push("derived field"); bound = () => this.side + this.#id;
    constructor(readonly extra: number) { const name = "sq" + extra; super(name); this.order.push("derived body"); }
    area() { return this.side * this.side; }
    override twice() { return (() => super.twice())() + 1; }
    static override describe() { return super.describe() + "!"; }
    static create() { return new this(1); }
  }
  class Cube extends Square { override get id() { return -super.id; } override optional = 4; }
  class Vault { static #secret = 3; static get secret() { return this.#secret++; } }
  class Annex extends Vault {}
  class Greeter { first = this.greet(); greet() { return "method"; } }
  class ArrowGreeter extends Greeter { override greet = () => "field"; }
  function makeLate() { return new Late(); }
  const tooSoon = attempt(makeLate);
  class Late { static during: unknown = attempt(makeLate); }
  class Hook { constructor(readonly call: () => unknown, now: boolean) { if (now) call(); } }
  class Early extends Hook { x = 1; constructor(now: boolean) { super(() => this.x, now); } }
  class Empty extends Error { constructor(readonly size: number) { super("empty " + size); this.name = "Empty"; } }
  class Bag<T> extends Map<T, number> { add(item: T) { return this.set(item, (this.get(item) ?? 0) + 1); } }
  class Overloaded { f(x: number): number; f(x: string): string; f(x: any) { return x + x; } }
  class Point { x = 0; y = 0; constructor(from: Partial<Point> = {}) { Object.assign(this, from); } }
  class Fixed { x = 1; #y = 1; constructor() { Object.freeze(this); } bump() { return ++this.#y; } }
  enum Colour { Red, Green = 5, Blue, Both = Green | Blue, Length = "abc".length }
  enum Word { Yes = "y", "No way" = "n" }
  const enum Flag { Off, On }
  const EMPTY = Symbol("empty");
`,
  {
    "order of initialisation": "return new Cube(3);",
    "getters, setters and super":
      "const s = new Square(1), c = new Cube(2); s.id = 4; s.id++; return [s.id, c.id, s.twice(), c.twice(), attempt(() => ((c as any).id = 1)), `${c}`];",
    statics:
      "return [Shape.first, Vault.secret, Vault.secret, Cube.describe(), Cube.create() instanceof Cube, Square.made, Cube.later];",
    "private names":
      "const { twice } = new Square(1); return [Shape.owns(new Cube(1)), Shape.owns({}), attempt(() => ({ twice }).twice()), attempt(twice)];",
    "private statics are not inherited": "return [attempt(() => Annex.secret), Vault.secret];",
    "a field that replaces a method": "const g = new ArrowGreeter(); return [g.first, g.greet()];",
    "a class used before its declaration has run": "return [tooSoon, Late.during, makeLate()];",
    "arrow-function fields keep this": "const { bound } = new Square(1); return bound();",
    instanceof:
      "const c = new Cube(1), s = new Square(1); return [c instanceof Shape, s instanceof Cube, c instanceof Error, new Bag() instanceof Map, new RangeError() instanceof Error];",
    "classes as values": "return [Square, Cube].map((Kind) => new Kind(...([7] as [number])).id);",
    "this before super returns": "return [new Early(false).call(), attempt(() => new Early(true))];",
    errors:
      "const e = new Empty(2); return [e, e.size, `${e}`, e instanceof Error, Error('x'), String(new Error()), new TypeError('t').message];",
    "an error's name and message are not listed": "return [Object.keys(new Error('x')), { ...new RangeError('y') }];",
    "extending Map": "return new Bag<string>([['z', 9]]).add('a').add('a').add('z');",
    "overloads, casts and satisfies":
      "const o = new Overloaded(); return [o.f(1), (o.f as any)('a'), <number>o!.f(2), { a: 1 } satisfies object, [1] as const];",
    "computed field names":
      "const p = new Point({ y: 2 }); for (const key of ['x', 'y'] as const) p[key] += 3; return [p, { ...p }, Object.entries(p)];",
    enums:
      "enum Local { A = 1, B = A * 2 } return [Colour, Word, Flag.On, Colour[Colour.Blue], Word['No way'], Local];",
    "symbols as sentinels":
      "const slot: (number | symbol)[] = [EMPTY, 1, Symbol('empty')]; return [slot.map((x) => x === EMPTY), new Set(slot).has(EMPTY), !EMPTY];",
    "Object.freeze":
      "const o: any = Object.freeze({ a: 1, inner: [1] }), a: any = Object.freeze([1, 2]), f = new Fixed(); return [[() => (o.a = 2), () => (o.b = 2), () => delete o.a, () => delete o.z, () => o.inner.push(2), () => a.push(3), () => a.pop(), () => a.concat(3), () => f.x++, () => f.bump()].map(attempt), o, a, f];",
  },
);
