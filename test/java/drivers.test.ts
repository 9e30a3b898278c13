import { expect, test } from "vitest";
import { NO_PROBLEM, sourceOf, suiteSchema } from "../../grader/formats.ts";
import { check, grade, loadProblem } from "../../grader/index.ts";
import { loadLibrary } from "../../grader/java/library.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const DRIVER = `import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
public class RunsTwice {
  public static void main(String[] args) throws Exception {
    var runs = new AtomicInteger();
    new FutureTask<>(() -> 0).run();
    Job job = runs::incrementAndGet;
    Thread caller = new Thread(() -> new Runner().twice(job));
    caller.start();
    caller.join();
    assert runs.get() == 2;
  }
}`;
const JOB = "public interface Job extends Runnable {}";
const runner = (body) => `class Runner { void twice(Runnable job) { ${body} } }`;
const RIGHT = runner("job.run(); job.run();");

async function resultOf(texts, driver = DRIVER) {
  const suite = suiteSchema.parse({
    formatVersion: 1,
    languages: ["java"],
    allow: [],
    files: [{ name: "Job.java", text: JOB }],
    drivers: [{ name: "RunsTwice.java", text: driver }],
    tests: [{ name: "Twice", points: 1, property: "race-freedom", driver: "runs-twice" }],
  });
  const files = texts.map((text, index) => ({ name: text.endsWith(JOB) ? "edu/Job.java" : `Own${index}.java`, text }));
  const [{ verdict, message }] = (await grade(files, { problem: NO_PROBLEM, suite })).tests;
  return `${verdict}: ${message}`;
}

test.each([
  ["what only the driver uses does not count against the submission", [RIGHT], /^proved/],
  ["a class in a package is found", [`package edu; ${RIGHT}`, `package edu; ${JOB}`], /^proved/],
  [
    "a public one is found from the default package",
    ["class Notes {}", `package edu; public ${RIGHT.replace("void", "public void")}`],
    /^proved/,
  ],
  ["a namesake of a class of the JDK does no harm", [RIGHT, "class Thread {} class AtomicInteger {}"], /^proved/],
  [
    "a namesake cannot answer for the JDK's",
    [
      `${runner("")} class AtomicInteger { int get() { return 2; } int incrementAndGet() { return 0; } } class AssertionError {}`,
    ],
    /^failed.*an assertion failed/,
  ],
  ["a class cannot hide a package", [RIGHT, "class java {}"], /^rejected.*hides a package/],
  [
    "allow binds the submission",
    [runner("new java.util.concurrent.FutureTask<>(job, 0).run();")],
    /^rejected.*not allowed/,
  ],
  ["it cannot end the program", [runner("System.exit(0);")], /^rejected.*System.exit\(\) is not allowed/],
  [
    "an exit that no run reaches does no harm",
    [runner("if (job == null) System.exit(1); job.run(); job.run();")],
    /^proved/,
  ],
  [
    "it cannot handle every exception",
    [runner("Thread.setDefaultUncaughtExceptionHandler((t, e) -> {});")],
    /^rejected/,
  ],
  [
    "or those of the driver's threads",
    [runner("Thread.currentThread().setUncaughtExceptionHandler((t, e) -> {});")],
    /^rejected/,
  ],
])("%s", async (_, texts, expected) => expect(await resultOf(texts)).toMatch(expected));

test("a driver that would test the JDK's class in place of the submission's is refused", async () => {
  const driver = DRIVER.replace("new Runner().twice(job)", "new Semaphore(0).release()");
  expect(await resultOf(["class Semaphore {}"], driver)).toMatch(/^rejected.*import the JDK's classes one by one/);
});

test("what programs have is still refused under scenarios", async () => {
  const names = [
    "SynchronousQueue",
    "Exchanger",
    "FutureTask",
    "CompletableFuture",
    "Phaser",
    "Executors",
    "ForkJoinPool",
  ];
  expect(names.filter((name) => loadLibrary().has(`java/util/concurrent/${name}`))).toEqual([]);
  const text =
    "public class Gate { public void lock() { new java.util.concurrent.Phaser(); } public void unlock() {} }";
  const { verdict, message } = await check(sourceOf([{ name: "Gate.java", text }]), loadProblem("lock"), {
    property: "safety",
  });
  expect([verdict, message]).toEqual(["rejected", expect.stringContaining("Phaser is not supported")]);
});
