import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../grader/support/text-file.ts";
import { classWith, flagLock } from "../grader/sources.ts";
import { corpusFile, interleave, save } from "./run.ts";

const LOCK = ["--problem", "lock", "--property", "safety", "--threads", "2"];

describe("check", () => {
  test("exits with 0 and prints the fixed fields", () => {
    const { status, json } = interleave("check", corpusFile("lock-peterson"), ...LOCK, "--json");
    expect(status).toBe(0);
    expect(json).toMatchObject({
      verdict: "proved",
      message: expect.any(String),
      states: expect.any(Number),
      schedules: 0,
      seconds: expect.any(Number),
      trace: null,
    });
  });

  test("exits with 1, and shows a failure with one column per thread", () => {
    const { status, stdout } = interleave("check", corpusFile("lock-check-then-set"), ...LOCK);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^failed: Threads 0 and 1 are both inside the lock\.\n/);
    expect(stdout).toMatch(/│ Thread 0 +│ Thread 1\n/);
    expect(stdout).toMatch(/│ +│ L13 +this\.inside\[1\]\.set\(true\)\n/);
  });

  test("takes a scenario and constructor arguments", () => {
    const run = (args) =>
      interleave(
        "check",
        corpusFile("bounded-buffer-single-producer-ring"),
        "--problem",
        "bounded-buffer",
        "--property",
        "safety",
        "--scenario",
        "put(1) | put(2)",
        "--args",
        args,
      );
    expect([run("1").status, run("2").status]).toEqual([1, 0]);
  });

  test("exits with 2 and points at a compile error", () => {
    const { status, stdout } = interleave(
      "check",
      save("bad.ts", classWith(flagLock("\n  setTimeout(() => {}, 1);"))),
      ...LOCK,
    );
    expect(status).toBe(2);
    expect(stdout).toContain("bad.ts:2:3: setTimeout is not supported.");
  });

  test("shows control characters in a submission's output, and does not send them to the terminal", () => {
    const { stdout } = interleave("check", save("loud.ts", classWith(flagLock('console.log("\\u001b[2J");'))), ...LOCK);
    expect(stdout).toContain("log: \\u001b[2J");
    expect(stdout).not.toContain("\u001b");
  });

  test.each([
    [["missing.ts", ...LOCK], "Cannot read missing.ts: there is no such file."],
    [["x.ts", ...LOCK, "--problem", "lok"], 'There is no problem named "lok"'],
    [["x.ts", ...LOCK, "--strategy", "dfs"], "--strategy: Invalid option"],
    [["x.ts", ...LOCK, "--budget", "many"], "It must be a whole number."],
  ])("exits with 2 when misused: %j", (args, words) => {
    const { status, stderr, json } = interleave("check", ...args, "--json");
    expect(status).toBe(2);
    expect(stderr).toContain(words);
    expect(json).toMatchObject({ verdict: "rejected", message: expect.stringContaining(words) });
  });
});

describe("grade and replay", () => {
  test("a correct solution gets full marks, also as Notepad saves it", () => {
    const text = `\uFEFF${readFileSync(corpusFile("lock-clh"), "utf8").replaceAll("\n", "\r\n")}`;
    const { status, stdout } = interleave(
      "grade",
      save("notepad.ts", Buffer.from(text, "utf16le")),
      "--assignment",
      "spin-lock",
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/Score: 100 \/ 100\n$/);
  });

  test("a failure replays from the report alone, and not on other code", () => {
    const graded = interleave(
      "grade",
      corpusFile("lock-ticket-non-atomic-increment"),
      "--assignment",
      "spin-lock",
      "--json",
    );
    expect(graded.status).toBe(1);
    const failed = graded.json.tests.find(({ verdict }) => verdict === "failed");
    expect(failed).toMatchObject({ name: expect.any(String), score: 0, maxScore: expect.any(Number) });

    const replayed = interleave("replay", save("report.json", graded.stdout), "--json");
    expect(replayed.status).toBe(1);
    expect(replayed.json.trace).toEqual(failed.trace);
    expect(interleave("replay", "report.json", corpusFile("lock-ticket"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("another version of the source"),
    });
  });
});

test("history gives a verdict for each file", () => {
  const history = (value) =>
    `{"thread":0,"call":"write","args":[1]}\n{"thread":0,"return":null}\n{"thread":1,"call":"read"}\n{"thread":1,"return":${value}}\n`;
  const { status, json } = interleave(
    "history",
    save("good.jsonl", history(1)),
    save("stale.jsonl", history(null)),
    "--problem",
    "register",
    "--json",
  );
  expect(status).toBe(1);
  expect(json).toMatchObject({
    seconds: expect.any(Number),
    files: [
      { file: "good.jsonl", linearizable: true },
      { file: "stale.jsonl", linearizable: false },
    ],
  });
});

test.each([
  ["UTF-8 with a mark", Buffer.from("\uFEFF// café")],
  ["UTF-16 without one", Buffer.from("// café", "utf16le")],
  ["big-endian UTF-16", Buffer.from("\uFEFF// café", "utf16le").swap16()],
  ["Windows-1252", Buffer.from("// café", "latin1")],
])("a file in %s reads like a clean one", (_, bytes) => {
  expect(decodeText(bytes)).toBe("// café");
});
