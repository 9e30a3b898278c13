import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answer } from "../../grader/editor/answer.ts";
import { Image } from "../../grader/runtime/image.ts";
import { INITIAL_STATE, Specification } from "../../grader/specification/specification.ts";
import { cachingExplore, explore } from "../../grader/suite/explore.ts";
import { grade } from "../../grader/suite/grade.ts";
import { withinSlice } from "../../grader/support/time-slice.ts";
import { compile } from "../../grader/typescript/compile.ts";
import { BROKEN_LOCK } from "../support/corpus.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const assignment = tinySpinLock();
const { problem, suite } = assignment;
const ask = (kind: "errors" | "hover" | "completions", source: string, position = 0) =>
  answer({ ask: kind, source, position, problem, suite });
const failureOf = async (source: string) => {
  const { trace } = (await grade(source, assignment)).tests[0];
  return { source, problem, record: trace!.replay!, trace: trace! };
};

test("costly types are given up, and the compiler then answers as before", () => {
  const costly = readFileSync("bench/costly/slow-to-type-check.ts", "utf8");
  const ordinary = () => [
    ask("errors", BROKEN_LOCK),
    ask("completions", BROKEN_LOCK, BROKEN_LOCK.indexOf("this.") + 5),
  ];
  const before = ordinary();
  expect(withinSlice(30, () => ask("errors", costly))).toBeNull();
  expect(withinSlice(30, () => ask("hover", costly, costly.indexOf("t: T")))).toBeNull();
  expect(withinSlice(Infinity, ordinary)).toEqual({ result: before });
});

test("a long loop is given up in the middle of its step", () => {
  const source = "export default class { n = 0; run() { for (let i = 0; i < 1e9; i++) this.n ^= i; } }";
  const specification = new Specification(new Image(compile(source)), [], 1);
  const call = specification.callId({ method: "run", args: [] });
  expect(withinSlice(1, () => specification.advance(INITIAL_STATE, 0, call))).toBeNull();
});

test("an exploration that was given up, at whatever point, is right when asked again", async () => {
  const failure = await failureOf(BROKEN_LOCK);
  const request = { keep: 0, moves: failure.record.leadIn };
  const right = explore(failure, request);
  const cached = cachingExplore(1);
  expect(withinSlice(0, () => cached(failure, request))).toBeNull();
  for (let milliseconds = 0; milliseconds < 3; milliseconds += 0.2) {
    withinSlice(milliseconds, () => cached(failure, request));
    expect(cached(failure, request)).toEqual(right);
  }
});
