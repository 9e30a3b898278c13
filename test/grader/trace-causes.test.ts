import { describe, expect, test } from "vitest";
import { check, loadProblem } from "../../grader/index.ts";
import { checkClass, classWith } from "./sources.ts";

const marked = ({ causes = [], steps }) => causes.map(({ step, kind }) => `${kind} ${steps[step].line}`);

describe("a step names the helper that `this` stands for", () => {
  const traceOf = async (helper, members, property = "safety") =>
    (await check(`${helper} ${classWith(members)}`, loadProblem("lock"), { threads: 2, property })).trace;
  const namesIn = ({ steps }) => [...new Set(steps.map(({ text }) => text.replace(/\.\w+\(.*/, "")))];

  test("in an arrow function that a field holds", async () => {
    const trace = await traceOf(
      "class Flag { bit = new AtomicBool(); take = () => { while (this.bit.get()) {} this.bit.set(true); }; }",
      "flag = new Flag(); lock(): void { this.flag.take(); } unlock(): void { this.flag.bit.set(false); }",
    );
    expect(namesIn(trace)).toEqual(["this.flag.bit"]);
  });

  test("in a callback, after the same method has run on another object", async () => {
    const trace = await traceOf(
      `class Level { bit = new AtomicBool(); constructor(readonly inner: Level | null) {}
        take(): void { this.inner?.take(); [0].forEach(() => { while (this.bit.get()) {} this.bit.set(true); }); } }`,
      `inner = new Level(null); outer = new Level(this.inner); lock(): void { this.outer.take(); }
        unlock(): void { this.outer.bit.set(false); this.inner.bit.set(false); }`,
    );
    expect(namesIn(trace)).toEqual(["this.inner.bit", "this.outer.bit"]);
  });

  test("and so does the wait graph", async () => {
    const { waits } = await traceOf(
      "class Gate { mutex = new Mutex(); enter(): void { this.mutex.lock(); } }",
      "gate = new Gate(); lock(): void { this.gate.enter(); } unlock(): void {}",
      "deadlock-freedom",
    );
    expect(waits[0]).toMatchObject({ on: "this.gate.mutex.lock()", resource: { label: "this.gate.mutex" } });
  });
});

test("what a primitive reads for itself is no stale read", async () => {
  const members = `state = new AtomicInt(); lock(): void { this.state.wait(1); this.state.set(1); }
    unlock(): void { this.state.set(0); this.state.notifyAll(); }`;
  const { trace } = await checkClass("lock", members, { property: "safety" });
  expect(marked(trace)).toEqual([]);
});

describe("under TSO", () => {
  const settings = { property: "safety", memory: "tso" };

  test("a thread that reads its own buffered write misses nobody's", async () => {
    const members = `owner = -1; lock(): void { for (;;) {
      while (this.owner !== -1) {}
      this.owner = threadId();
      if (this.owner === threadId()) return; } } unlock(): void { this.owner = -1; }`;
    const { trace } = await checkClass("lock", members, settings);
    expect(marked(trace)).toEqual(["buffered-write 3", "missed-write 2"]);
  });

  test("a read of an array's length misses the buffered write that adds to it", async () => {
    const members = `items: number[] = []; push(value: number): void { this.items.push(value); }
      pop() { return this.items.pop(); }`;
    const { trace } = await checkClass("stack", members, settings);
    expect(marked(trace)).toEqual(["buffered-write 1", "missed-write 2"]);
    expect(trace.notes[0]).toMatch(/still in its store buffer when thread \d read a length of 0 at line 2\.$/);
  });
});
