import { describe, expect, test } from "vitest";
import { Image } from "../../../grader/runtime/image.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { diagnosticsOf, runControlled, runOnThreads } from "./harness.ts";

const allow = ["AtomicInt.get", "AtomicInt.set", "AtomicIntArray", "Mutex"];
const HEADER =
  'import { AtomicInt, AtomicIntArray, Mutex, Semaphore, AtomicBool as Flag, ThreadLocal } from "interleave"; import * as all from "interleave"; const a = new AtomicInt();';

describe("what the types reveal is rejected", () => {
  const lines = [
    "new Semaphore(1);",
    "new Flag();",
    "new all.AtomicRef(1);",
    "const Alias = Semaphore;",
    "class Mine extends Flag {}",
    "a.getAndIncrement();",
    "a?.['compareAndSet'](0, 1);",
    "const { getAndSet } = a;",
    "class Sub extends AtomicInt { next() { return super.getAndAdd(1); } }",
    "new Sub().incrementAndGet();",
    "function generic<T extends AtomicInt>(x: T) { x.notify(); }",
    "function picked(x: Pick<AtomicInt, 'wait'>) { x.wait(0); }",
    "new Mutex().newCondition().signal();",
  ];
  let diagnostics;
  test.for(lines)("%s", (line) => {
    diagnostics ??= diagnosticsOf([HEADER, ...lines, "export default class {}"].join("\n"), { allow });
    expect(diagnostics.find((entry) => entry.line === lines.indexOf(line) + 2)?.message).toMatch(
      /is not allowed in this assignment\. You may use AtomicInt\.get/,
    );
  });
});

describe("what the types hide stops the run, and cannot be caught", () => {
  const bodies = [
    "(a as any).getAndAdd(1);",
    "const loose: { getAndSet(x: number): number } = a; loose.getAndSet(1);",
    "for (const name of ['getAndIncrement'] as const) a[name]();",
    "let f: any; ({ decrementAndGet: f } = a); [1].forEach(f, a);",
    "(new (Derived as any)()).addAndGet(1);",
    "(new Mutex().newCondition() as any).signalAll();",
  ];
  const methods = bodies.map((body, index) => `run${index}() { try { ${body} } catch {} }`);
  let program;
  test.for(bodies)("%s", async (body) => {
    program ??= compile(`${HEADER} class Derived extends AtomicInt {} export default class { ${methods.join("\n")} }`, {
      allow,
    });
    const method = `run${bodies.indexOf(body)}`;
    expect([runControlled(new Image(program), method), await runOnThreads(program, method)]).toMatchObject([
      { kind: "forbidden" },
      { kind: "forbidden" },
    ]);
  });
});

test("allowed members, unused imports, types and the submission's own names pass, and the library's insides stay hidden", () => {
  const source = `${HEADER}
    class Own { compareAndSet() { return 1; } }
    export default class {
      unused?: Semaphore;
      run() {
        a.set(new Own().compareAndSet() + new ThreadLocal(() => 1).get());
        const mutex: any = new Mutex();
        return [a.get(), new AtomicIntArray(1).getAndAdd(0, 1), mutex._release, mutex["#owner"], (a as any)["#add"], Object.keys(mutex)];
      }
    }`;
  expect(runControlled(new Image(compile(source, { allow })), "run")).toEqual([
    2,
    0,
    undefined,
    undefined,
    undefined,
    [],
  ]);
});

test("an empty list leaves only plain fields", () => {
  expect(diagnosticsOf(`${HEADER} export default class {}`, { allow: [] })).toMatchObject([
    { message: expect.stringContaining("Use plain fields") },
  ]);
});
