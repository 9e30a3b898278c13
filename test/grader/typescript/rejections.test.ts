import { describe, expect, test } from "vitest";
import { MAX_SOURCE_LENGTH } from "../../../grader/program/limits.ts";
import { MAX_NESTING } from "../../../grader/typescript/limits.ts";
import { diagnosticsOf } from "./harness.ts";

/** Each line is rejected at its ▸, with a message that says what to write instead. */
const REJECTED: [string, RegExp][] = [
  ['import { readFileSync } from ▸"node:fs";', /Only "interleave" and your own files/],
  ['import { Link } from ▸"./link";', /no file for "\.\/link"\. The submission has only this one/],
  ['import { ▸ReentrantLock } from "interleave";', /Import ReentrantMutex/],
  ['import { ▸AtomicInteger } from "interleave";', /Import AtomicInt from/],
  ['import { AtomicReferenceArray } from ▸"java.util.concurrent.atomic";', /Import AtomicRefArray/],
  ['import { ▸waitUntil } from "interleave";', /no exported member/],
  ['import * as all from "interleave"; const { Mutex } = ▸all;', /all\.AtomicInt/],
  ['▸import("interleave");', /Write import \{/],
  ["▸async function wait() {}", /ordinary blocking code/],
  ["▸await 1;", /ordinary blocking code/],
  ["new ▸Promise(() => 1);", /ordinary blocking code/],
  ["function▸* items() {}", /Return an array/],
  ["▸setTimeout(() => 1, 5);", /import sleep/],
  ["▸Date.now();", /import sleep/],
  ["new ▸Int32Array(4);", /AtomicIntArray/],
  ["▸Atomics.notify;", /Import AtomicInt/],
  ["new ▸WeakMap();", /Use a Map/],
  ["const big = ▸1n;", /Use a number/],
  ["▸/a/;", /Use includes/],
  ["▸JSON.stringify(1);", /template string/],
  ["▸Symbol.for('a');", /call Symbol\(/],
  ["class Listed { ▸[Symbol.iterator]() { return [1].values(); } }", /plain name/],
  ["const Inner = ▸class {};", /top level/],
  ["function outer() { ▸class Inner {} }", /top level/],
  ["class Stack extends ▸Array<number> {}", /in a field/],
  ["class Twice extends Error { constructor(x: boolean) { super('a'); if (x) ▸super('b'); } }", /once, as a statement/],
  ["class Skips extends Error { constructor(x: boolean) { if (x) ▸return; super(); } }", /before any return/],
  ["class Single { constructor() { ▸return this; } }", /static method/],
  ["class Auto { ▸accessor x = 1; }", /getter and a setter/],
  ["▸namespace Space { export const x = 1; }", /top-level declarations/],
  ["▸declare const outside: number;", /Give the declaration a value/],
  ["const lazy = { ▸get x() { return 1; } };", /Use a method/],
  ["const child = { ▸__proto__: null };", /use a class/],
  ["function count() { return ▸arguments; }", /rest parameter/],
  ["(() => 1).▸bind(null);", /arrow function/],
  ["[].▸constructor;", /instanceof/],
  ["({}).▸hasOwnProperty('a');", /Object\.hasOwn/],
  ["▸Object.create(null);", /object literal/],
  ["const open = [1]; ▸Object.freeze(open);", /literal or a copy/],
  ["[1].map(▸Math.abs);", /\(x\) => Math\.abs\(x\)/],
  ["[1].▸copyWithin(0, 1);", /Use one of .*splice/],
  ["'a'.▸replace('a', 'b');", /Use one of .*slice/],
  ["const { ▸stack } = new Error();", /Use one of name, message/],
  ["▸new Number(1);", /Leave out new/],
  ["▸eval('1');", /cannot reach its host/],
  ["▸globalThis.Math;", /cannot reach its host/],
  ["▸process.exit(1);", /cannot reach its host/],
  ["const ▸text: string = 1;", /'number' is not assignable to type 'string'/],
  ["class Unset { ▸x: number; }", /Give it a value/],
  ["function untyped(▸x) {}", /Write its type/],
  ["function first(x: number[] | null) { return ▸x[0]; }", /Test for that first/],
  ["class Sized { a = new Array(this.▸n); constructor(private n: number) {} }", /assign this field in the constructor/],
  ["const threadCount2 = ▸threadId();", /Import it from "interleave"/],
  ["let lock: ▸AtomicBool;", /Import it from "interleave"/],
  ["new ▸AtomicInteger(0);", /AtomicInt from "interleave"/],
  ["let size: ▸int;", /Write number/],
];

describe("each construct is rejected at its place", () => {
  const BATCH = 14;
  for (let start = 0; start < REJECTED.length; start += BATCH) {
    const batch = REJECTED.slice(start, start + BATCH);
    let diagnostics;
    test.for(batch.map(([code, advice], index) => ({ code, advice, line: index + 1 })))(
      "$code",
      ({ code, advice, line }) => {
        diagnostics ??= diagnosticsOf(
          `${batch.map(([text]) => text.replace("▸", "")).join("\n")}\nexport default class {}`,
        );
        expect(diagnostics.find((entry) => entry.line === line)).toEqual({
          line,
          column: code.indexOf("▸") + 1,
          message: expect.stringMatching(advice),
        });
      },
    );
  }
});

test.for([
  ["an import in Java's syntax", "\nimport java.util.concurrent.locks.ReentrantLock;", 2, /is Java.*ReentrantMutex/],
  ["no default export", "export class Lock {}", 1, /export default class/],
  ["an instance as the default export", "class Lock {}\nexport default new Lock();", 1, /export default class/],
  [
    "a syntax error after CRLF and a byte order mark",
    "\uFEFFexport default class {\r\n\r\n  lock( {}\r\n}",
    4,
    /expected/,
  ],
  ["a reference to a file", '/// <reference path="other.ts" />\nexport default class {}', 1, /Remove it/],
  ["a long file", " ".repeat(MAX_SOURCE_LENGTH + 1), 1, /the limit is/],
  ["deep nesting", `\nconst x = ${"(".repeat(MAX_NESTING)}1${")".repeat(MAX_NESTING)};`, 2, /Split it/],
  ["nesting too deep to parse", "[".repeat(50_000), 1, /Split it/],
  ["a huge expression", `export default class { x = 1;\nf() { return [${"this.x,".repeat(3000)}]; } }`, 2, /too large/],
] as const)("%s", ([, source, line, advice]) => {
  expect(diagnosticsOf(source)[0]).toMatchObject({ line, message: expect.stringMatching(advice) });
});
