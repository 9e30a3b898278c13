import { describe, expect, test } from "vitest";
import { MIN_FUEL } from "../../grader/machine/controlled-runtime.ts";
import { ATOMIC, FLUSHED, RESIZES, WRITE } from "../../grader/machine/footprint.ts";
import { Machine } from "../../grader/machine/machine.ts";
import { bufferOf } from "../../grader/machine/move.ts";
import { ALL_REDUCTIONS } from "../../grader/machine/options.ts";
import { contains } from "../../grader/program/source.ts";
import { Image } from "../../grader/runtime/image.ts";
import { NO_SHORT_CUTS, NOTHING_KNOWN } from "../../grader/search/question.ts";
import { searchUntilStable } from "../../grader/search/search.ts";
import { compile } from "../../grader/typescript/compile.ts";
import { classWith } from "./sources.ts";

const SETTINGS = { memory: "sc", reductions: ALL_REDUCTIONS };
const FIELDS = "plain = 0; list: number[] = []; atomic = new AtomicInt(); mutex = new Mutex();";

/** Two threads, each with one call of this body, which is on line 2. What the body writes is thawed, unless options say otherwise. */
function machineFor(body, options = {}) {
  const call = { method: "run", args: [] };
  const image = new Image(compile(classWith(`${FIELDS} run(): unknown {\n${body}\nreturn; }`)));
  const scenario = { args: [], threads: [[call], [call]], forever: false };
  const { known } = searchUntilStable(
    { image, scenario, ...SETTINGS, limits: NO_SHORT_CUTS, known: NOTHING_KNOWN },
    (search) => {
      const runner = search.start();
      while (runner.machine.actors() & 1 && runner.move(0).outcome === "moved");
    },
  );
  return new Machine(image, scenario, { ...SETTINGS, thawed: known.thawed, ...options });
}

const accessesOf = ({ footprint }) => Array.from({ length: footprint.length }, (_, index) => footprint.at(index));
const kindsOf = (step) => accessesOf(step).map(({ kind }) => kind);

describe("a step says how it ended", () => {
  test("with the call that began and what it returned", () => {
    const machine = machineFor("this.atomic.set(7); return [this.atomic.get()];");
    expect(machine.move(1)).toMatchObject({ outcome: "moved", thread: 1, started: true, returned: false });
    expect(machine.move(1)).toMatchObject({ started: false, returned: true, result: [7], changesMemory: false });
  });

  test("asleep, with the holder, and in the same state", () => {
    const machine = machineFor("this.mutex.lock();");
    machine.move(0);
    expect(machine.move(1)).toMatchObject({ outcome: "moved", sleepsFor: "mutex" });
    const before = machine.codec.snapshot();
    expect(machine.move(1)).toMatchObject({ outcome: "asleep", sleepsFor: "mutex", holder: 0 });
    expect(machine.codec.snapshot()).toEqual(before);
  });

  test("faulted, at a place in a file", () => {
    const machine = machineFor('assert(false, "no");');
    const { outcome, fault } = machine.move(0);
    expect([outcome, fault.message]).toEqual(["faulted", "an assertion failed: no"]);
    const { sites, files, functions } = machine.runtime.program;
    expect(sites[fault.site].line).toBe(2);
    expect(files[sites[fault.site].file]).toMatch(/\.ts$/);
    const around = functions.filter(({ extent }) => contains(extent, sites[fault.site]));
    expect(around.map(({ name }) => name)).toContain("run");
    expect(around.filter(({ fromLibrary }) => fromLibrary)).toEqual([]);
  });

  test("out of the fuel that it was given", () => {
    const body = "for (let left = 300000, stride = 1; left > 0; left -= stride) pause();";
    expect(machineFor(body).move(0, MIN_FUEL)).toMatchObject({ outcome: "out-of-fuel", work: MIN_FUEL });
    expect(machineFor(body).move(0)).toMatchObject({ outcome: "moved", returned: true });
  });

  test("in need of a thaw, after which it moves", () => {
    const { outcome, thaw } = machineFor("this.plain = 1;", { thawed: [] }).move(0);
    expect(outcome).toBe("needs-thaw");
    const again = machineFor("this.plain = 1;", { thawed: [thaw.memory] });
    expect(again.move(0)).toMatchObject({ outcome: "moved", changesMemory: true });
  });
});

describe("a footprint", () => {
  test.each([
    ["if (this.plain === 0) this.plain = 2;", [0]],
    ["this.plain = 1;", [WRITE]],
    ["this.list[0] = 1;", [WRITE | RESIZES]],
    ["this.atomic.compareAndSet(0, 1);", [ATOMIC, ATOMIC | WRITE]],
    ["this.atomic.compareAndSet(5, 1);", [ATOMIC]],
    ["new AtomicInt().set(1);", []],
  ])("of %s has its kinds of access", (body, kinds) => {
    expect(kindsOf(machineFor(body).move(0))).toEqual(kinds);
  });

  test("names the same place for both threads, and another for another field", () => {
    const machine = machineFor("this.plain = 1; this.list = [];");
    const [first, second, third] = [0, 1, 0].map((thread) => machine.move(thread).footprint.plainAccess());
    expect(second).toEqual(first);
    expect([third.address, third.key === first.key]).toEqual([first.address, false]);
  });

  test("has a buffered write once when it is made, and once when it reaches memory", () => {
    const machine = machineFor("this.plain = 1;", { memory: "tso" });
    const [write] = accessesOf(machine.move(0));
    expect(machine.actors() & (1 << bufferOf(0))).not.toBe(0);
    expect(accessesOf(machine.move(bufferOf(0)))).toEqual([{ ...write, kind: WRITE | FLUSHED }]);
  });
});

test.each(["sc", "tso"])("under %s, a checkpoint takes back any number of moves", (memory) => {
  const machine = machineFor("this.list = [threadId()]; this.plain = 1; this.atomic.set(1);", { memory });
  machine.move(0);
  const before = machine.codec.snapshot();
  const undo = machine.checkpoint();
  for (const thread of [1, 0, 0, 1]) machine.move(thread);
  expect(machine.codec.snapshot()).not.toEqual(before);
  undo();
  expect(machine.codec.snapshot()).toEqual(before);
});
