import { expect, test } from "vitest";
import { checkClass, flagLock } from "./sources.ts";

const ACQUIRE = "while (this.held.getAndSet(true)) {}";
const after = (delay) =>
  checkClass("lock", flagLock(`${delay} ${ACQUIRE}`, "readonly turns = 50_000_000; sink = new AtomicInt();"), {
    property: "deadlock-freedom",
    scenarios: [{ calls: "lock() unlock()" }],
  });

// Each is five times the limit on work in one step, so it is proved only if it is not run.
test.each([
  "for (let i = 0; i < 5e7; i++) pause();",
  "for (let i = 0; i < 5e7; i += 1) pause();",
  "for (let i = 0; 1e8 >= i; i = 2 + i) {}",
  "for (let left = 5e7; left-- > 0; ) sleep(1);",
  "for (let i = 0; i !== 5e7; i++) pause();",
  "let n = 5e7; while (n--) pause();",
  "let i = 0; do { pause(); } while (++i < this.turns);",
  "let i = 0; while (true) { if (i >= 5e7) break; i++; }",
  "let sum = 0; for (let i = 0; i < 5e7; i++) sum += i * i;",
  "for (let i = 0; i < 1e4; i++) for (let j = 0; j < 5e3; j++) if (j % 64 === 0) pause();",
  "for (let i = 0; i < Math.min(5e7, this.turns); i++) { if (i & 1) continue; pause(); }",
])("%s is a delay, and costs nothing", async (delay) => {
  expect((await after(delay)).verdict).toBe("proved");
});

test.each([
  "for (let i = 0; i < 10; i--) pause();",
  "for (let i = 0; i !== 11; i += 2) pause();",
  "let n = -1; while (n--) pause();",
  "for (let i = 0; i < Infinity; i++) pause();",
  "for (let i = 0; i < 10; i++) if (i === 5) i = 0;",
  "for (let i = 0, n = 5; i < n; i++) n++;",
  "let i = 0; while (i < 10) { if (i < 5) i++; }",
  "for (let i = 0; ; i++) { if (i < 0) { if (i > 5) break; } }",
  "for (let i = 0; i < 10; i++) while (i === 3) {}",
])("%s never ends, and fails", async (loop) => {
  expect((await after(loop)).message).toContain("loops or allocates without end");
});

test("a loop whose result is used is run", async () => {
  const { verdict } = await after(
    "let i = 0, sum = 0; for (; i < 100; i++) sum += i; assert(i === 100 && sum === 4950);",
  );
  expect(verdict).toBe("proved");
});

test("a hang is not excused by a long delay that came before it", async () => {
  const lock = flagLock(`for (let misses = 0; this.held.getAndSet(true); misses++) {
    if (misses === 0) for (let left = 700000, stride = 1; left > 0; left -= stride) pause();
    if (misses === 5) while (true) {} }`);
  expect((await checkClass("lock", lock, { property: "safety" })).message).toContain("at line 3, the code loops");
});
