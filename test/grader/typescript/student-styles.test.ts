import { expect, test } from "vitest";
import { check, loadProblem } from "../../../grader/index.ts";

/** Correct solutions, each in a style that the corpus does not use. */
const SOLUTIONS = [
  [
    "Java, with var, == and an interface",
    "lock",
    `
    import * as concurrent from "interleave";
    interface Lock { lock(): void; unlock(): void; }
    class ThreadID { public static get(): number { return concurrent.threadId(); } }
    class QNode { public locked: concurrent.AtomicBool = new concurrent.AtomicBool(false); }
    class CLHLock implements Lock {
      private tail: concurrent.AtomicRef<QNode>;
      private myNode: Array<QNode>;
      private myPred!: QNode[];
      public constructor(n: number) {
        this.tail = new concurrent.AtomicRef<QNode>(new QNode());
        this.myNode = new Array<QNode>(n);
        this.myPred = Array(n);
        for (var i = 0; i < n; i++) this.myNode[i] = new QNode();
      }
      public lock(): void {
        var me = ThreadID.get();
        this.myNode[me].locked.set(true);
        this.myPred[me] = this.tail.getAndSet(this.myNode[me]);
        while (this.myPred[me].locked.get() == true);
      }
      public unlock(): void {
        var me = ThreadID.get();
        this.myNode[me].locked.set(false);
        this.myNode[me] = this.myPred[me];
      }
    }
    export default CLHLock;`,
  ],
  [
    "an abstract class, an enum and random back-off",
    "lock",
    `
    import { AtomicRef, sleep } from "interleave";
    enum State { Free = "free", Held = "held" }
    const DELAY = Object.freeze({ min: 1, max: 64 });
    class Backoff {
      #limit: number = DELAY.min;
      wait() { sleep(Math.floor(Math.random() * this.#limit)); this.#limit = Math.min(DELAY.max, 2 * this.#limit); }
    }
    abstract class Spinning {
      protected abstract tryLock(): boolean;
      lock() { for (const backoff = new Backoff(); !this.tryLock(); ) backoff.wait(); }
    }
    export default class extends Spinning {
      private state = new AtomicRef<State>(State.Free);
      protected tryLock() { return this.state.compareAndSet(State.Free, State.Held); }
      unlock = () => this.state.set(State.Free);
    }`,
  ],
  [
    "a bakery of array methods",
    "lock",
    `
    import { threadId } from "interleave";
    export default class Bakery {
      private readonly slots: { choosing: boolean; ticket: number }[];
      constructor(n: number) { this.slots = new Array(n).fill(null).map(() => ({ choosing: false, ticket: 0 })); }
      private get mine() { return this.slots[threadId()]; }
      lock() {
        this.mine.choosing = true;
        const ticket = (this.mine.ticket = 1 + Math.max(...this.slots.map(({ ticket }) => ticket)));
        this.mine.choosing = false;
        for (const [other, slot] of this.slots.entries()) {
          while (slot.choosing) {}
          for (let t; (t = slot.ticket) !== 0 && (t < ticket || (t === ticket && other < threadId())); ) {}
        }
      }
      unlock() { Object.assign(this.mine, { ticket: 0 }); }
    }`,
  ],
  [
    "a spin on a field that is written only by a computed name",
    "lock",
    `
    import { AtomicInt, threadId } from "interleave";
    const SIDES = ["left", "right"] as const;
    class Gate { left = false; right = false; }
    export default class Handover {
      private readonly next = new AtomicInt();
      private readonly tickets: Record<number, number> = {};
      private readonly gates = Array.from({ length: 8 }, () => new Gate());
      lock() {
        const ticket = this.next.getAndIncrement();
        const gate = this.gates[ticket];
        if (ticket > 0) while (!gate.left && !gate.right) {}
        this.tickets[threadId()] = ticket;
      }
      unlock() { this.gates[this.tickets[threadId()] + 1][SIDES[threadId()]] = true; }
    }`,
  ],
  [
    "immutable records and a symbol",
    "stack",
    `
    import { AtomicRef } from "interleave";
    const BOTTOM: unique symbol = Symbol("bottom");
    type List<T> = Readonly<{ head: T; tail: List<T> }> | typeof BOTTOM;
    function update<T>(ref: AtomicRef<T>, change: (old: T) => T): T {
      const old = ref.get();
      return ref.compareAndSet(old, change(old)) ? old : update(ref, change);
    }
    export default class Stack<T> {
      #top = new AtomicRef<List<T>>(BOTTOM);
      push = (head: T): void => void update(this.#top, (tail): List<T> => Object.freeze({ head, tail }));
      pop = (): T | undefined => {
        const old = update(this.#top, (list): List<T> => (list === BOTTOM ? list : list.tail));
        return typeof old === "symbol" ? undefined : old.head;
      };
    }`,
  ],
  [
    "a record under a lock helper",
    "queue",
    `
    import { Mutex } from "interleave";
    const withLock = <T,>(mutex: Mutex, body: () => T): T => { mutex.lock(); try { return body(); } finally { mutex.unlock(); } };
    class EmptyException extends Error {}
    class Queue {
      private items: { [index: number]: number } = {};
      private head = 0;
      private tail = 0;
      private mutex = new Mutex;
      enqueue(value: number) { withLock(this.mutex, () => { this.items[this.tail++] = value; }); }
      private remove() {
        if (!(this.head in this.items)) throw new EmptyException();
        const { [this.head]: value } = this.items;
        delete this.items[this.head++];
        return value;
      }
      dequeue() {
        try { return withLock(this.mutex, () => this.remove()); } catch (error) { if (!(error instanceof EmptyException)) throw error; }
      }
    }
    export { Queue as default };`,
  ],
  [
    "static state, a Map and a subclass of Mutex",
    "set",
    `
    import { Mutex } from "interleave";
    export default class Monitor extends Mutex {
      private static table?: Map<string, true>;
      private static get keys() { return (Monitor.table ??= new Map()); }
      private synchronized<T>(body: (keys: Map<string, true>) => T): T { this.lock(); const result = body(Monitor.keys); this.unlock(); return result; }
      add(key: number) { return this.synchronized((keys) => keys.size < keys.set(key.toString(), true).size); }
      remove(key: number) { return this.synchronized((keys) => keys.delete(String(key))); }
      has(key: number) { return this.synchronized((keys) => keys.has(\`\${key}\`)); }
    }`,
  ],
] as const;

test.for(SOLUTIONS)("%s", async ([, name, source]) => {
  const problem = loadProblem(name);
  const calls = {
    lock: "lock() unlock() | lock() unlock()",
    stack: "push(1) pop() | push(2) pop()",
    queue: "enqueue(1) dequeue() | dequeue() enqueue(2)",
    set: "add(1) has(2) | add(2) remove(1)",
  }[name];
  for (const [property, strategy, expected] of [
    ["safety", "exhaustive", /proved|passed/],
    ["deadlock-freedom", "exhaustive", /proved|passed/],
    ["safety", "threads", /passed/],
  ] as const) {
    const { verdict, message } = await check(source, problem, {
      property,
      strategy,
      scenarios: [{ calls }],
      ...(strategy === "threads" && { budget: 50 }),
    });
    expect(verdict, message).toMatch(expected);
  }
});
