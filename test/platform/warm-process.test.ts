import { getPriority } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { WarmProcess, type WarmCaps } from "../../server/confinement/warm-process.ts";

// Each request is a function's body, which the process runs.
const ENTRY = `--eval=import("./dist/grader/processes/serve-requests.js").then(({ serveRequests }) =>
  serveRequests((body, note) => new Function("note", body)(note)))`;
const COUNT = "return (globalThis.served = (globalThis.served ?? 0) + 1)";

function start(caps: Partial<WarmCaps> = {}) {
  const warm = new WarmProcess<string, unknown, unknown>(ENTRY, { seconds: 60, megabytes: 400, ...caps });
  onTestFinished(() => warm.close());
  return warm;
}

test("one process answers in order, whatever the text holds", async () => {
  const warm = start();
  const text = "🔒\u2028\r\n".repeat(50_000);
  const asked = [COUNT, `return ${JSON.stringify(text)}`, COUNT].map((body) => warm.ask(body));
  expect(await Promise.all(asked)).toEqual([1, text, 2]);
});

test("a note arrives while the process is busy, and a request can be withdrawn", async () => {
  const withdrawn = new AbortController();
  const options = { signal: withdrawn.signal, onNote: () => withdrawn.abort() };
  await expect(start().ask("note(1); for (;;);", options)).rejects.toThrow("was interrupted");
});

test.for([
  ["for (;;);", { seconds: 1 }, "took more than 1 s"],
  ["const kept = Buffer.alloc(500e6, 1); for (;;) kept[0]++;", {}, "more than 400 MB"],
  ["throw new Error('out of order')", {}, "out of order"],
  ["process.exit(7)", {}, "status 7"],
] as const)("after %s the next request gets a fresh process", async ([body, caps, message]) => {
  const warm = start(caps);
  const outcomes = await Promise.allSettled([warm.ask(COUNT), warm.ask(body), warm.ask(COUNT)]);
  expect(outcomes).toMatchObject([
    { value: 1 },
    { reason: { message: expect.stringContaining(message) } },
    { value: 1 },
  ]);
});

test("a process that keeps much memory is replaced", async () => {
  const warm = start();
  expect(await warm.ask(`globalThis.kept = Buffer.alloc(220e6, 1); ${COUNT}`)).toBe(1);
  expect(await warm.ask(COUNT)).toBe(1);
});

test("a full line is refused at once", async () => {
  const warm = start({ maxWaiting: 2 });
  const outcomes = await Promise.allSettled([COUNT, COUNT, COUNT].map((body) => warm.ask(body)));
  expect(outcomes).toMatchObject([{ value: 1 }, { value: 2 }, { reason: { kind: "too-many" } }]);
});

test("a process that gives way has a lower priority, and ours keeps its own", async () => {
  const ours = getPriority();
  const warm = new WarmProcess(ENTRY, { seconds: 60, megabytes: 400 }, true);
  onTestFinished(() => warm.close());
  const PRIORITY = 'return process.getBuiltinModule("node:os").getPriority()';
  expect([await warm.ask(PRIORITY), await start().ask(PRIORITY), getPriority()]).toEqual([
    Math.max(10, ours),
    ours,
    ours,
  ]);
});
