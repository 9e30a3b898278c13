import { describe, expect, test } from "vitest";
import { sourceOf } from "../../grader/formats.ts";
import { runProgram } from "../../grader/suite/run-program.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { FAILING, HOLDING, programOf } from "./programs.ts";

skipWithoutJdk();

const run = (body, settings = {}) => runProgram(sourceOf([programOf(body)]), { budget: 400, ...settings });

describe("a correct program holds, and has no race", () => {
  test.each(Object.entries(HOLDING))("%s", async (_, body) => {
    for (const settings of [{}, { property: "race-freedom", strategy: "random", budget: 10 }]) {
      const { verdict, message } = await run(body, settings);
      expect(verdict, message).toMatch(/proved|passed/);
    }
  });
});

describe("a wrong program fails", () => {
  test.each(FAILING)("%s", async (_, body, said, settings) => {
    const { verdict, message } = await run(body, settings);
    expect(verdict, message).toBe("failed");
    expect(message).toMatch(said);
  });
});
