import { expect, test } from "vitest";
import { check, loadProblem } from "../../grader/index.ts";
import { checkClass, classWith, corpus } from "./sources.ts";
import { explore, heapAfter, stateAfter, written } from "./states.ts";

async function failureOf(source, name, settings) {
  const problem = loadProblem(name);
  const { trace } = await check(source, problem, { property: "safety", threads: 2, ...settings });
  const from = (keep, ...moves) => explore({ source, problem, record: trace.replay }, { keep, moves });
  return { trace, from };
}

test("a lock shows its flags, and each thread's line and locals", async () => {
  const { trace, from } = await failureOf(corpus("lock-check-then-set"), "lock");
  const first = trace.steps[0].thread;
  expect(heapAfter(trace, 0)).toEqual({ this: "inside=Array#1", "Array#1": "0=false 1=false" });
  expect(heapAfter(trace)["Array#1"]).toBe("0=true 1=true");
  expect(stateAfter(trace, 1).threads[1 - first]).toMatchObject({ status: "not-started", call: "lock()", line: 12 });
  expect(stateAfter(trace, 1).threads[first]).toEqual({
    thread: first,
    status: "running",
    call: "lock()",
    line: 13,
    frames: [{ name: "lock", line: 13, locals: [{ name: "me", text: `${first}` }] }],
  });
  expect(trace.steps.at(-1).choices).toEqual([]);

  const other = from(1, first, 1 - first);
  expect(other.steps.map(({ text }) => text)).toEqual([
    `this.inside[${first}].set(true)`,
    `this.inside[${first}].get() → true`,
  ]);
  expect(other).toMatchObject({ outcome: { status: "going-on" }, choices: [{ thread: 1 - first }] });
  expect(from(1, first, ...Array(199).fill(1 - first))).toMatchObject({ outcome: { status: "stopped" }, choices: [] });
  expect(() => from(1, first, first)).toThrow(`Move 2 cannot be made: thread ${first} has finished.`);
  expect(() => from(0, 5)).toThrow("there is no thread 5");
  expect(() => from(0, 16)).toThrow("thread 0 has no buffered write");
  expect(() => from(0, 64)).toThrow("no such choice");
  expect(() => from(5)).toThrow("The trace has 4 steps");
  expect(() => from(0, ...Array(201).fill(0))).toThrow("at most 200 moves");
});

test("ABA shows the same node on top twice, with another successor", async () => {
  const { trace, from } = await failureOf(corpus("stack-recycled-nodes-aba"), "stack", { threads: undefined });
  const { read, changes, trusted } = trace.aba;
  expect(changes.map((step) => trace.steps[step].text)).toEqual([
    "this.top.compareAndSet(Node#2, Node#1) → true",
    "this.top.compareAndSet(Node#1, null) → true",
    "this.top.compareAndSet(null, Node#2) → true",
  ]);
  const top = "top=Node#2 spares=ThreadLocal#1";
  expect(heapAfter(trace, read + 1)).toMatchObject({ this: top, "Node#2": "value=2 next=Node#1" });
  expect(heapAfter(trace, trusted)).toMatchObject({ this: top, "Node#2": "value=3 next=null" });
  expect(written(stateAfter(trace, trusted).threads[0].frames[0].locals)).toBe("top=Node#2");
  const ordered = trace.calls.filter((call) => "order" in call).sort((a, b) => a.order - b.order);
  expect(ordered.map(({ thread, text }) => ({ thread, text }))).toEqual(trace.linearization.order);
  expect(() => from(trace.steps.length, 0)).toThrow("Move 1 cannot be made: the run has already failed.");

  let way = from(read + 1);
  expect(stateAfter(way)).toEqual(stateAfter(trace, read + 1));
  const moves = [];
  while (way.choices.length > 0) {
    moves.push(way.choices[0].move);
    way = from(read + 1, ...moves);
  }
  expect(way.outcome.status).toBe("finished");
});

test("a lost node stays on show", async () => {
  const { trace } = await failureOf(corpus("queue-link-without-cas"), "queue");
  const lost = [...stateAfter(trace).objects.values()].filter(({ reach }) => reach === "unreachable");
  expect(lost.some(({ slots }) => /^value=\d/.test(written(slots)))).toBe(true);
});

test("TSO shows writes in the buffers and not in memory, until they are flushed", async () => {
  const { trace, from } = await failureOf(corpus("lock-peterson-plain-fields"), "lock", { memory: "tso" });
  expect(heapAfter(trace)).toEqual({ this: "wants=Array#1 victim=0", "Array#1": "0=false 1=false" });
  expect(stateAfter(trace).threads.map(({ buffer }) => written(buffer))).toEqual([
    "this.wants[0]=true this.victim=0",
    "this.wants[1]=true this.victim=1",
  ]);
  expect(trace.steps[0].choices).toContainEqual({ move: 16, thread: 0, flush: true });
  const flushed = from(1, 16);
  expect(flushed.steps[0]).toMatchObject({ flush: true, text: "this.wants[0] = true reaches memory" });
  expect(heapAfter(flushed)["Array#1"]).toBe("0=true 1=false");
  expect(stateAfter(flushed).threads[0].buffer).toEqual([]);
});

test("a deadlock names each mutex and its holder, and can be reached another way", async () => {
  const { trace, from } = await failureOf(corpus("philosophers-left-then-right"), "philosophers", {
    property: "deadlock-freedom",
  });
  expect(trace.waits.map(({ thread, resource, heldBy }) => [thread, resource, heldBy])).toEqual([
    [0, { id: "Mutex#2", label: "this.forks[1]" }, 1],
    [1, { id: "Mutex#1", label: "this.forks[0]" }, 0],
  ]);
  expect(heapAfter(trace)["Mutex#1"]).toBe("owner=thread 0 waiting=thread 1");
  expect(from(0, 0, 1, 1, 0).outcome).toMatchObject({ status: "violation", kind: "deadlock", waits: trace.waits });
  expect(() => from(0, 0, 1, 1, 1)).toThrow("thread 1 is asleep in this.forks[0].lock()");
});

test("a race gives both accesses, and starvation its victim", async () => {
  const { trace } = await failureOf(corpus("lock-peterson-plain-fields"), "lock", { property: "race-freedom" });
  for (const { step, thread, line, place } of trace.race)
    expect(trace.steps[step]).toMatchObject({ thread, line, culprit: true, text: expect.stringContaining(place) });
  const starved = await failureOf(corpus("lock-test-and-set"), "lock", { property: "starvation-freedom" });
  expect(starved.trace.victim).toBe(starved.trace.waits[0].thread);
});

const twoLocks = { property: "safety", scenarios: [{ calls: "lock() | lock()" }] };

test("locals are shown in scope with their last values, and library objects without their insides", async () => {
  const source = `import { AtomicInt, AtomicIntArray, AtomicStampedRef, Mutex, Semaphore } from "interleave";
    const LIMIT = 3;
    export default class Lock {
      static made = 1;
      a = new AtomicInt(7); cells = new AtomicIntArray(2); stamped = new AtomicStampedRef<null>(null, 4);
      map = new Map([["k", 1]]); set = new Set([5]); permits = new Semaphore(2); ready = new Mutex().newCondition();
      lock(): void {
        const seen = this.a.get();
        let tries = 0; tries++;
        let boxed = 1; const bump = () => boxed++; bump();
        { const gone = this.a.get(); }
        this.help(LIMIT);
        const later = 1;
      }
      help(unused: number): void { this.a.set(8); }
      unlock(): void {}
    }`;
  const { from } = await failureOf(source, "lock", twoLocks);
  const way = from(0, 0, 0);
  expect(stateAfter(way).threads[0].frames.map(({ name, line, locals }) => [name, line, written(locals)])).toEqual([
    ["lock", 12, "seen=7 tries=(unused) boxed=2 bump=function"],
    ["help", 15, "unused=3"],
  ]);
  expect(heapAfter(way)).toEqual({
    this: "a=7 cells=AtomicIntArray#1 stamped=null (stamp 4) map=Map#1 set=Set#1 permits=Semaphore#1 ready=Condition#1",
    "top level": "LIMIT=3",
    Lock: "made=1",
    "AtomicIntArray#1": "0=0 1=0",
    "Map#1": '"k"=1',
    "Set#1": "0=5",
    "Semaphore#1": "permits=2",
    "Condition#1": "mutex=Mutex#1 waiting=nobody",
    "Mutex#1": "owner=nobody",
  });
});

test("a thread that throws keeps its locals", async () => {
  const { trace } = await checkClass(
    "lock",
    `a = new AtomicInt(); lock(): void { const n = this.a.get(); assert(n > 0); } unlock(): void {}`,
    twoLocks,
  );
  const failed = stateAfter(trace).threads.find(({ status }) => status === "failed");
  expect(written(failed.frames[0].locals)).toBe("n=0");
});

test("exploring goes on where a schedule writes what the search took for constant", async () => {
  const members = `a = new AtomicInt(); late = 0; log: number[] = [];
    lock(): void { if (this.a.get() === 2) { this.late = 1; this.log.push(9); } this.a.set(2); } unlock(): void {}`;
  const source = classWith(members);
  const problem = loadProblem("lock");
  const { trace } = await check(source, problem, twoLocks);
  const failure = { source, problem, record: { ...trace.replay, thawed: [], leadIn: [0, 1, 0, 1] } };
  const moves = [0, 0];
  let way = explore(failure, { keep: 0, moves });
  while (way.choices.length > 0) {
    moves.push(1);
    way = explore(failure, { keep: 0, moves });
  }
  expect(heapAfter(way)).toEqual({ this: "a=2 late=1 log=Array#1", "Array#1": "0=9" });
  expect(way.outcome).toMatchObject({ kind: "not-linearizable" });
});

test("large states are cut, and say so", async () => {
  const members = `rows = Array.from({ length: 100 }, () => [{ n: 0 }]);
    a = new AtomicInt(); lock(): void { for (let i = 0; i < 400; i++) console.log(this.a.getAndSet(i)); assert(false); } unlock(): void {}`;
  const { trace } = await checkClass("lock", members, { property: "safety", scenarios: [{ calls: "lock()" }] });
  expect(trace.start.cut).toBe(true);
  expect(trace.start.objects).toHaveLength(48);
  expect(trace.start.objects[1]).toMatchObject({ id: "Array#1", more: 76 });
  expect(trace.steps.findIndex((step) => !step.change)).toBe(trace.statesEndAt);
  expect(JSON.stringify(trace).length).toBeLessThan(160_000);
});

test("the state after a folded or left-out stretch is the one at its end", async () => {
  const members = `a = new AtomicInt(); b = new AtomicInt();
    lock(): void { for (let i = 0; i < 5; i++) this.b.get();
    for (let i = 0; i < 500; i++) this.a.set(i); assert(false); } unlock(): void {}`;
  const { trace, from } = await failureOf(classWith(members), "lock", { scenarios: [{ calls: "lock()" }] });
  const [spin, gap] = trace.steps.flatMap((step, index) => (step.folded ? [index] : []));
  expect(written(stateAfter(trace, spin + 1).threads[0].frames[0].locals)).toBe("i=0");
  const next = Number(/\d+/.exec(trace.steps[gap + 1].text));
  expect(heapAfter(trace, gap + 1).this).toBe(`a=${next - 1} b=0`);
  expect(from(gap + 1, 0).steps[0]).toEqual({ ...trace.steps[gap + 1], culprit: true });
});
