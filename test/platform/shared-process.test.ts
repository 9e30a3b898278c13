import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { Lane, type Patience } from "../../server/confinement/lane.ts";
import { SharedProcess, type SharedSettings } from "../../server/confinement/shared-process.ts";
import { WarmProcess } from "../../server/confinement/warm-process.ts";
import { Refusal } from "../../server/refusal.ts";

// Each request is a function's body. `sliced` says whether it has a slice, and `outlast()` uses up any that it has.
const ENTRY = `--eval=Promise.all([import("./dist/grader/processes/serve-requests.js"), import("./dist/grader/support/time-slice.js")])
  .then(([{ serveRequests }, { withinSlice, checkSlice }]) => serveRequests(({ request, sliceMilliseconds: slice }) => {
    const outlast = () => { while (slice) checkSlice(); };
    return withinSlice(slice ?? Infinity, () => new Function("sliced", "outlast", request)(!!slice, outlast));
  }))`;
const COUNT = "return (globalThis.served = (globalThis.served ?? 0) + 1)";
const sleep = (milliseconds: number) =>
  `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${milliseconds});`;
const ENDLESS = `outlast(); ${sleep(Infinity)}`;

function start(settings: Partial<SharedSettings> = {}) {
  const all = { seconds: 600, megabytes: 400, sliceMilliseconds: 10, quickSeconds: 600, ...settings };
  const shared = new SharedProcess<string, unknown>(ENTRY, all, () => new Refusal("too-large", "Past the cap."));
  onTestFinished(() => shared.close());
  return (person: string, body: string, signal?: AbortSignal) =>
    shared.ask(person, body, signal).catch(({ message }) => message);
}

function startLane(processes: number, entry = ENTRY, isSlow = false) {
  const lane = new Lane<{ request: string }, { result: unknown }>(entry, {
    seconds: 600,
    megabytes: 400,
    processes,
    isSlow,
  });
  onTestFinished(() => lane.close());
  return (person: string, request: string, patience?: Patience) =>
    lane.ask(person, { request }, patience).then(
      ({ result }) => result,
      ({ message }) => message,
    );
}

test("short requests pass the long ones of several people, which are dropped once nobody waits for them", async () => {
  const ask = start();
  const gone = new AbortController();
  const endless = ["a", "a", "b", "c"].map((person) => ask(person, ENDLESS, gone.signal));
  const long = ask("patient", "outlast(); return 'whole answer'");
  for (const person of ["other", "a", "other"]) expect(await ask(person, "return sliced")).toBe(true);
  gone.abort();
  expect(await Promise.all(endless)).toEqual(Array(4).fill("The request was withdrawn."));
  expect(await long).toBe("whole answer");
});

test("giving up a request does not cost the quick lane its process", async () => {
  const ask = start();
  expect([await ask("a", COUNT), await ask("b", "outlast(); return sliced"), await ask("a", COUNT)]).toEqual([
    1,
    false,
    2,
  ]);
});

test("a process's first request has more than a slice", async () => {
  const entry = `--eval=Promise.all([import("./dist/grader/processes/serve-in-slices.js"), import("./dist/grader/support/time-slice.js")])
    .then(([{ serveInSlices }, { checkSlice }]) => serveInSlices((milliseconds) => {
      for (const began = process.cpuUsage(); process.cpuUsage(began).user < milliseconds * 1000; )
        for (let turn = 0; turn < 10_000; turn++) turn === 0 ? checkSlice() : Math.random();
      return "done";
    }))`;
  const warm = new WarmProcess(entry, { seconds: 600, megabytes: 1024 });
  onTestFinished(() => warm.close());
  const ask = () => warm.ask({ request: 280, sliceMilliseconds: 200 });
  expect([await ask(), await ask()]).toEqual([{ result: "done" }, null]);
});

test("one whose request was long goes behind one who has made many short ones", async () => {
  const ask = start();
  await ask("typist", sleep(200));
  // It fills the slow lane, so that every other request tries the quick one.
  void ask("costly", ENDLESS);
  await ask("costly", "return 1");
  const order: string[] = [];
  await Promise.all(["first", "costly", "typist"].map((person) => ask(person, COUNT).then(() => order.push(person))));
  expect(order).toEqual(["first", "typist", "costly"]);
});

test("a request that ignores its slice is still answered, and its sender stays out of the quick lane", async () => {
  const ask = start({ quickSeconds: 0.5 });
  expect(await ask("a", "while (sliced); return 'whole answer'")).toBe("whole answer");
  expect(await Promise.all([ask("a", "return sliced"), ask("a", "return sliced")])).toEqual([false, false]);
});

test.runIf(process.platform === "linux")("computing past a slice is stopped, and waiting as long is not", async () => {
  const ask = start();
  const asked = [ask("a", `${sleep(1200)} return sliced`), ask("b", "while (sliced); return 'whole answer'")];
  expect(await Promise.all(asked)).toEqual([true, "whole answer"]);
});

test("a request that cannot begin in time is told so, and one that has begun goes on", async () => {
  const ask = startLane(1);
  await ask("a", COUNT);
  const beginBy = performance.now() + 50;
  const asked = [ask("a", sleep(200) + COUNT, { beginBy }), ask("b", COUNT, { beginBy }), ask("c", COUNT)];
  expect(await Promise.all(asked)).toEqual([2, "The server is busy. Try again in a moment.", 3]);
});

test("a long request does not wait without end for the slow lane", async () => {
  const ask = start({ waitSeconds: 1 });
  expect(await Promise.race([ask("a", ENDLESS), ask("b", ENDLESS)])).toBe("The server is busy. Try again in a moment.");
});

test("a withdrawn request that is nearly done does not cost the slow lane its process", async () => {
  const ask = startLane(1, ENTRY.replace("--eval=", `--eval=${sleep(500)}`), true);
  await ask("a", COUNT);
  const gone = new AbortController();
  const withdrawn = ask("a", sleep(5) + COUNT, { signal: gone.signal });
  await setImmediate();
  gone.abort();
  expect([await withdrawn, await ask("b", COUNT)]).toEqual(["The request was withdrawn.", 3]);
});

test("one who passes a cap gets no long request answered for a while, and short ones still", async () => {
  const ask = start({ seconds: 0.5 });
  const paused = expect.stringContaining("Try again in a minute");
  expect(await Promise.all([ask("a", ENDLESS), ask("a", ENDLESS)])).toEqual(["Past the cap.", paused]);
  expect([await ask("a", ENDLESS), await ask("a", "return 1")]).toEqual([paused, 1]);
});

test("a person has four unanswered requests at most", async () => {
  const ask = start();
  const answers = await Promise.all(Array.from({ length: 5 }, () => ask("eager", "return 1")));
  expect(answers).toEqual([1, 1, 1, 1, "Wait for the answers to your earlier questions."]);
});

test("whoever has used least is next, and a withdrawn request never runs", async () => {
  const ask = startLane(1);
  await ask("heavy", sleep(50));
  const gone = new AbortController();
  const asked = [
    ask("first", COUNT),
    ask("heavy", COUNT),
    ask("leaver", COUNT, { signal: gone.signal }),
    ask("light", COUNT),
  ];
  gone.abort();
  expect(await Promise.all(asked)).toEqual([1, 3, "The request was withdrawn.", 2]);
});

test("one person cannot hold both processes of a lane", async () => {
  const ask = startLane(2);
  const gone = new AbortController();
  onTestFinished(() => gone.abort());
  for (let count = 0; count < 2; count++) void ask("a", sleep(Infinity), { signal: gone.signal });
  expect(await ask("b", COUNT)).toBe(1);
});

test("a process that cannot start fails each request with the cause", async () => {
  const ask = startLane(2, "--eval=process.exit(7)");
  expect(await Promise.all([ask("a", COUNT), ask("b", COUNT)])).toEqual(
    Array(2).fill(expect.stringContaining("status 7")),
  );
});
