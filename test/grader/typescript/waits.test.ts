// Channels, select, interruption and hand-over monitors, each in a program whose schedules are all searched.
import { describe, expect, test } from "vitest";
import { allowedInTypeScript } from "../../../grader/suite/rules.ts";
import { runProgram } from "../../../grader/suite/run-program.ts";
import { compile } from "../../../grader/typescript/compile.ts";

function program(body) {
  return `import * as lib from "interleave";
import { assert, AtomicBool, Channel, HoareMonitor, interrupted, InterruptedError, Mutex } from "interleave";
import { onTimeout, otherwise, select, Semaphore, sleep, spawn } from "interleave";
function thrownBy(action: () => unknown): string {
  try { action(); } catch (error) { return error instanceof InterruptedError ? "interrupt" : (error as Error).message; }
  return "nothing";
}
export default function main(): void { ${body} }`;
}

async function expectProved(body, settings = {}) {
  const { verdict, message } = await runProgram(program(body), settings);
  expect(verdict, message).toBe("proved");
}

async function expectFailed(body, pattern, settings = {}) {
  const { verdict, message } = await runProgram(program(body), settings);
  expect(verdict, message).toBe("failed");
  expect(message).toMatch(pattern);
}

describe("a channel", () => {
  test("keeps the order, and gives what is buffered after it is closed", () =>
    expectProved(`for (const capacity of [0, 1, Infinity]) {
      const c = new Channel<number>(capacity);
      spawn(() => { for (const n of [0, 1, 2]) c.send(n); c.close(); c.close(); });
      assert([c.receive(), c.receive(), c.receive(), c.receive()].join() === "0,1,2,");
    }`));

  test("with no buffer makes the sender wait, and orders memory both ways", async () => {
    await expectFailed(`const c = new Channel<number>(0); c.send(1); c.receive();`, /deadlock/i);
    await expectProved(
      `const c = new Channel<number>(0); let [a, b] = [0, 0];
      spawn(() => { a = 1; c.receive(); assert(b === 1); });
      b = 1; c.send(1); assert(a === 1);`,
      { property: "race-freedom" },
    );
  });

  test("refuses a send once it is closed, also one that waits", () =>
    expectProved(`const c = new Channel<number>(1); c.send(1);
      const sender = spawn(() => thrownBy(() => c.send(2)));
      c.close();
      assert(sender.join().includes("closed") && c.receive() === 1 && c.receive() === undefined);
      assert(thrownBy(() => new Channel(-1)).includes("capacity"));`));
});

describe("select", () => {
  test("carries out one case, even when both sides select", () =>
    expectProved(`const [a, b] = [new Channel<number>(0), new Channel<number>(0)];
      const other = spawn(() => select(a.onSend(1, () => 1), b.onReceive((value) => value)));
      const mine = select(a.onReceive((value) => value), b.onSend(2, () => 2), a.onSend(3, () => 3));
      assert(mine === other.join());
      assert(select(a.onReceive(() => 0), b.onSend(0), otherwise(() => "none")) === "none");`));

  test.each([1, 2])("may choose ready case %i", (unwanted) =>
    expectFailed(
      `const c = new Channel<number>(2);
      assert(select(c.onSend(0, () => 1), c.onSend(0, () => 2)) !== ${unwanted});`,
      /assertion/,
    ),
  );

  test("loses no value when it times out", () =>
    expectProved(`const c = new Channel<number>(0);
      spawn(() => c.send(7));
      assert(select(c.onReceive((value) => value), onTimeout(5, () => c.receive())) === 7);`));
});

describe("an interrupt", () => {
  test("ends each kind of wait, and leaves nothing behind", () =>
    expectProved(`const [c, permits, mutex] = [new Channel<number>(0), new Semaphore(0, true), new Mutex()];
      const [condition, monitor] = [mutex.newCondition(), new HoareMonitor()];
      const sleeper = spawn(() => c.receive());
      for (const wait of [
        () => c.receive(),
        () => permits.acquire(),
        () => { while (!permits.tryAcquire(1)); },
        () => { mutex.lock(); try { for (;;) condition.wait(); } finally { mutex.unlock(); } },
        () => { monitor.enter(); try { monitor.newCondition().wait(); } finally { monitor.leave(); } },
        () => sleeper.join(),
        () => { for (;;) sleep(1); },
      ]) {
        const task = spawn(() => thrownBy(wait) === "interrupt" && !interrupted());
        task.interrupt();
        assert(task.join());
      }
      c.send(1);
      permits.release();
      assert(sleeper.join() === 1 && permits.tryAcquire());`));

  test("is either thrown or kept, and loses no value", () =>
    expectProved(`const [c, done] = [new Channel<number>(1), new AtomicBool()];
      const task = spawn(() => {
        const wasThrown = thrownBy(() => c.receive()) === "interrupt";
        while (!done.get());
        assert(wasThrown !== interrupted());
        return wasThrown;
      });
      c.send(1); task.interrupt(); done.set(true); c.close();
      assert(task.join() === (c.receive() === 1));
      lib.interruptSelf();
      assert(interrupted() && !interrupted());`));

  test("is not compiled into code that never interrupts", () => {
    const source = `import { Semaphore } from "interleave"; export default class { s = new Semaphore(1); f() { this.s.acquire(); } }`;
    expect(compile(source).shapes.map(({ label }) => label)).not.toContain("Interrupts");
  });
});

test("a monitor's signal hands over the lock, and the signaller is next", () =>
  expectProved(`const monitor = new HoareMonitor(); const ready = monitor.newCondition(); let log = "";
    function visit(action: () => void): void { monitor.enter(); action(); monitor.leave(); }
    const tasks = [
      spawn(() => visit(() => { if (log.includes("s")) return; ready.wait(); log += "w"; })),
      spawn(() => visit(() => { log += "n"; })),
    ];
    let expected = "";
    visit(() => { expected = ready.hasWaiters() ? "swu" : "su"; log += "s"; ready.signal(); log += "u"; });
    for (const task of tasks) task.join();
    assert(log.includes(expected), log);
    assert(thrownBy(() => ready.signal()).includes("not in the monitor"));`));

test.each(["Channel", "HoareMonitor"])("a suite allows %s only by name", (name) => {
  const source = `import { ${name} } from "interleave"; export default class { made = new ${name}(0 as never); }`;
  const compileUnder = (rules) => () => compile(source, { allow: allowedInTypeScript(rules) });
  expect(compileUnder({ languages: ["typescript", "java"], allow: null })).toThrow(`${name} is not allowed`);
  expect(compileUnder({ languages: ["typescript"], allow: [name] })).not.toThrow();
  expect(compileUnder({})).not.toThrow();
});
