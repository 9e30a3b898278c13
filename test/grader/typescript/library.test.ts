import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CONSTANTS, NATIVES } from "../../../grader/program/natives.ts";
import { primitiveNames } from "../../../grader/program/primitives.ts";
import { publicMembersOf } from "../../../grader/typescript/library.ts";
import { sameAsNode } from "./harness.ts";

/** A case for each expression, named after it. */
function casesOf(expressions, bodyOf) {
  return Object.fromEntries(expressions.map((expression) => [expression, bodyOf(expression)]));
}

sameAsNode(
  "arrays",
  `
  const positions = [undefined, 0, 2, -1, -9, 9, 1.7, NaN] as number[];
  function samples(): any[][] { return [[], [3, -0, 10, NaN, 3], [, "b", undefined, , [1, [2, , 3]], null, ,]]; }
  function onEach(apply: (a: any[]) => unknown): string { return samples().map((a) => show([attempt(() => apply(a)), a])).join(" "); }
  function seen(x: any, index: number, all: any[]): boolean { note(show(x) + index + all.length); return x === 10 || x === undefined; }
`,
  {
    ...casesOf(
      [
        "a.push(1, 2)",
        "a.pop()",
        "a.shift()",
        "a.unshift(1, 2)",
        "a.concat([1, , 2], 3, [[4]])",
        "a.reverse()",
        "a.toReversed()",
        "a.sort()",
        "a.toSorted()",
        "a.filter((x) => x >= 0).sort((x, y) => y - x)",
        "a.join()",
        "a.join('-')",
        "a.toString()",
        "[...a.keys()]",
        "[...a.values()]",
        "[...a.entries()]",
        "a.flat()",
        "a.find(seen)",
        "a.findIndex(seen)",
        "a.findLast(seen)",
        "a.findLastIndex(seen)",
        "a.forEach(seen)",
        "a.some(seen)",
        "a.every(seen)",
        "a.map(seen)",
        "a.filter(seen)",
        "a.flatMap((x, i) => [x, [i]])",
        "a.reduce((t, x, i) => t + show(x) + i)",
        "a.reduce((t, x) => [t, x], undefined)",
        "a.reduceRight((t, x, i) => t + show(x) + i)",
        "a.map(function (this: number[]) { return this[0]; }, [7])",
        "a.map((x) => a.pop())",
        "a.forEach((x) => a.push(x))",
        "a.lastIndexOf(3)",
        "Array.from(a)",
        "Array.from(a, (x, i) => [x, i])",
        "Object.keys(a)",
        "(a[8] = 1)",
        "(a.length = 2)",
        "(a.length = 0.5)",
        "[a[-1], a[0.5], a[-0], a[2 ** 40], a['1' as any]]",
      ],
      (expression) => `return onEach((a) => ${expression});`,
    ),
    ...casesOf(
      [
        "a.at(i)",
        "a.slice(i)",
        "a.slice(1, i)",
        "a.splice(i)",
        "a.splice(i, 1, 'x', 'y')",
        "a.splice(1, i)",
        "a.toSpliced(i, 2, 'x')",
        "a.fill(7, i)",
        "a.fill(7, 1, i)",
        "a.with(i, 7)",
        "a.indexOf(3, i)",
        "a.lastIndexOf(3, i)",
        "[a.includes(NaN, i), a.includes(undefined, i), a.indexOf(undefined, i), a.indexOf(0, i)]",
        "a.flat(i)",
      ],
      (expression) => `return positions.map((i) => onEach((a) => ${expression}));`,
    ),
    construction:
      "return [new Array(2), Array(1, 2), new Array('2'), new Array(), Array.of(3), Array.from({ length: 2 }), Array.from('ab'), Array.from(new Set([1])), new Array(2).map(() => 1), new Array(2).fill(null).map((_, i) => [i]), [...Array(3).keys()], Array.isArray([]), Array.isArray({})];",
    "sorting is stable": "return Array.from({ length: 20 }, (_, i) => i).sort((x, y) => (x % 3) - (y % 3));",
    "an iterator stays finished":
      "const a = [1], it = a.values(); const steps = [it.next(), it.next()]; a.push(2); return [steps, it.next()];",
  },
);

sameAsNode(
  "Map, Set and Object",
  "const keys: unknown[] = [0, -0, NaN, '0', null, undefined, 2 ** 40, 0.5, {}, {}, NaN];",
  {
    Map: "const m = new Map(keys.map((k, i) => [k, i])); note(show(m)); return [m.size, keys.map((k) => m.get(k)), m.has({}), m.delete(NaN), m.delete(NaN), m.set(NaN, 1) === m, [...m.keys()], [...m.values()], [...m.entries()], m.toString(), m.clear(), m.size];",
    Set: "const s = new Set(keys); return [s.size, s.has(-0), s.delete(0), s.add(-0) === s, [...s.keys()], [...s.values()], [...s.entries()], `${s}`, s.clear(), s.has(0), new Set(null)];",
    forEach:
      "const m = new Map([[1, 'a']]), s = new Set([2]); m.forEach((v, k, all) => note([v, k, all === m])); s.forEach((v, k, all) => note([v, k, all === s]));",
    "changes during iteration":
      "const s = new Set([1, 2, 3, 4]); for (const x of s) { note(x); if (x === 1) { s.delete(1); s.delete(2); s.add(5); } if (x === 4) { s.clear(); s.add(6); } } return s;",
    "the first key":
      "const m = new Map([[4, 1], [5, 2]]); m.delete(m.keys().next().value!); return [m.entries().next(), new Map().keys().next().done];",
    "records with number keys":
      "const r: Record<number, string> = {}; r[10] = 'a'; r[-1] = 'b'; r[2] = 'c'; r[0.5] = 'd'; r[-0] = 'e'; r[2 ** 32] = 'f'; delete r[10]; return [r, r[3], 2 in r, Object.values(r), Object.entries(r)];",
    Object:
      "return [Object.fromEntries(new Map([['a', 1]])), Object.assign({ a: 1 }, { b: 2 }, null, { a: 3 }), Object.hasOwn({ 1: 1 }, 1), Object.hasOwn([], 'push'), Object.hasOwn([], 'length'), keys.map((k) => [Object.is(k, 0), Object.is(k, NaN)])];",
  },
);

sameAsNode(
  "strings and numbers",
  `
  const texts = ["", " aBab ", "12.5px", "\\u{1F600},b"];
  const numbers = [undefined, 0, -0, 2, -1, 2.5, -2.5, 16, 2 ** 31, NaN, Infinity] as number[];
`,
  {
    ...casesOf(
      [
        "s.at(n)",
        "s.charAt(n)",
        "s.charCodeAt(n)",
        "s[n]",
        "s.endsWith('a', n)",
        "s.includes('a', n)",
        "s.indexOf('a', n)",
        "s.lastIndexOf('a', n)",
        "s.slice(n)",
        "s.slice(1, n)",
        "s.startsWith('B', n)",
        "s.substring(3, n)",
        "s.repeat(n % 5)",
        "s.padStart(n % 20, 'xy')",
        "s.padEnd(n % 20)",
        "s.split('', n)",
        "s.split('a', n)",
        "s.split(n as any)",
        "parseInt(s, n)",
        "[s.length, s.toLowerCase(), s.toUpperCase(), s.trim(), s.toString(), parseFloat(s), Number(s), Boolean(s), isNaN(+s), isFinite(n), String(n)]",
      ],
      (expression) => `return texts.map((s) => show(numbers.map((n) => attempt(() => ${expression}))));`,
    ),
    ...casesOf(
      ["x.toFixed(y)", "x.toString(y)"],
      (expression) => `return numbers.map((x) => show(numbers.map((y) => attempt(() => ${expression}))));`,
    ),
    ...casesOf(
      NATIVES.map(([name]) => name).filter((name) => /^(Math|Number)\./.test(name)),
      (name) => {
        const args = /atan2|hypot|imul|max|min|pow/.test(name) ? "x, 3" : name.includes("parse") ? "x + 'px'" : "x";
        return `return numbers.map((x) => ${name}(${args}));`;
      },
    ),
    constants: `return [${[...CONSTANTS.keys()].join()}];`,
    "conversions as callbacks":
      "return [['1', ''].map(Number), [0, 1].filter(Boolean), [null].map(String), Number.isInteger({})];",
    "Math.random": "const x = Math.random(); return [x >= 0 && x < 1, Math.floor(Math.random() * 1)];",
    console: "return [console.log(note(1), [2]), console.error(note(3)), console.warn(...[4])];",
  },
);

sameAsNode(
  '"interleave" on one thread',
  `
  import * as all from "interleave";
  import { AtomicInt, AtomicBool, AtomicRef as Ref, AtomicIntArray, AtomicMarkableRef, AtomicStampedRef, Mutex, Semaphore, ThreadLocal, type Condition } from "interleave";
  class Counter extends AtomicInt { reads = 0; override get() { this.reads++; return super.get(); } }
  const shared = new AtomicInt();
`,
  {
    functions:
      "const { id } = { id: all.threadId }; all.assert(true); return [id(), all.threadCount(), all.pause(), all.sleep(note(3)), all.randomInt(1), all.fence(), [1].map(all.sleep)];",
    AtomicInt:
      "return [shared, new all.AtomicInt(2 ** 30 - 1), new AtomicInt(2 ** 53), new AtomicInt(-0)].map((a) => [a.get(), a.getAndIncrement(), a.incrementAndGet(), a.getAndDecrement(), a.decrementAndGet(), a.getAndAdd(0.5), a.addAndGet(-3), a.getAndSet(-0), a.compareAndSet(1, 2), a.compareAndSet(0, Infinity), a.get(), a.set(4), a.wait(5), a.notify(), a.notifyAll(), a.get()]);",
    AtomicBool:
      "const a = new AtomicBool(); return [a.get(), a.getAndSet(true), a.compareAndSet(false, false), a.compareAndSet(true, false), a.get(), a.set(true), a.get()];",
    AtomicRef:
      "const x = {}, a = new Ref<unknown>(null); return [a.compareAndSet(undefined, 1), a.getAndSet(x), a.compareAndSet({}, 1), a.compareAndSet(x, 'ab'), a.compareAndSet('a' + 'b', NaN), a.compareAndSet(NaN, 2), a.get(), a.set([1]), a.get()];",
    AtomicIntArray:
      "const a = new AtomicIntArray(2); return [a.length, a.set(1, 5), a.getAndSet(0, 2 ** 31), a.compareAndSet(1, 4, 0), a.compareAndSet(1, 5, 6), a.getAndAdd(0, 1), [0, -0, 1, 2, -1, 0.5, NaN].map((i) => attempt(() => a.get(i))), attempt(() => new AtomicIntArray(-1))];",
    AtomicMarkableRef:
      "const a = new AtomicMarkableRef('a', false); return [a.attemptMark('b', true), a.attemptMark('a', true), a.isMarked(), a.compareAndSet('a', 'b', false, false), a.compareAndSet('a', 'b', true, false), a.getReference(), a.set('c', true), a.get()];",
    AtomicStampedRef:
      "const a = new AtomicStampedRef('a', 0); return [a.compareAndSet('a', 'b', 1, 2), a.compareAndSet('b', 'b', 0, 2), a.compareAndSet('a', 'b', 0, 2), a.getStamp(), a.getReference(), a.set('c', 9), a.get()];",
    "Mutex and Condition":
      "return [false, true].map((fair) => { const m = new Mutex(fair), c: Condition = m.newCondition(); return [() => m.unlock(), () => c.wait(), () => c.signal(), () => m.lock(), () => m.tryLock(), () => c.signal(), () => c.signalAll(), () => m.unlock(), () => m.tryLock()].map(attempt); });",
    Semaphore:
      "return [false, true].map((fair) => { const s = new Semaphore(1, fair); return [s.acquire(), s.tryAcquire(), s.release(2), s.tryAcquire(), s.tryAcquire(), s.tryAcquire(), s.release(), s.tryAcquire(), attempt(() => s.release(-1))]; });",
    BinarySemaphore:
      "return [false, true].map((fair) => { const s = new all.BinarySemaphore(false, fair); return [s.tryAcquire(), s.release(), s.release(), s.tryAcquire(), s.tryAcquire(), s.release(), s.acquire(), s.tryAcquire()]; });",
    ThreadLocal:
      "const t = new ThreadLocal(() => note([1])), u = new ThreadLocal<number | undefined>(() => note(2)); u.set(undefined); return [t.get() === t.get(), u.get(), t.set([3]), t.get()];",
    subclasses: "const c = new Counter(4); return [c.get(), c.incrementAndGet(), c.reads, c instanceof AtomicInt];",
    "methods without their object":
      "const m = new Mutex(), { lock } = m, { get } = shared; return [lock, get, lock, () => ({ lock }).lock(), () => [1].forEach(lock, -5), () => m.tryLock()].map(attempt);",
  },
);

test("this file, or that on waits, uses every public member of the library", () => {
  const text = [import.meta.url, "./waits.test.ts"]
    .map((file) => readFileSync(new URL(file, import.meta.url), "utf8"))
    .join();
  const members = [
    ...["ArrayMethods", "StringMethods", "PrimitiveMethods", "Map", "Set", "Cursor", "ThreadLocal"].flatMap(
      publicMembersOf,
    ),
    ...primitiveNames().flatMap((name) => name.split(".").slice(1)),
  ];
  expect(members.filter((name) => !new RegExp(`\\.${name}\\b`).test(text))).toEqual([]);
});
