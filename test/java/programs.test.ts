import { describe, expect, test } from "vitest";
import { NO_PROBLEM, sourceOf } from "../../grader/formats.ts";
import { replayFailure } from "../../grader/index.ts";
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

describe("a long time-out", () => {
  const SPINNER = "Thread spinner = go(() -> { while (!flag) {} });";

  test.each([{}, { strategy: "threads", budget: 10 }])("ends after a shorter one: %o", async (settings) => {
    const body = `Thread waiter = go(() -> new CountDownLatch(1).await(1, TimeUnit.SECONDS));
      waiter.join(60_000); assert !waiter.isAlive();`;
    expect((await run(body, settings)).verdict).toBe("passed");
  });

  test("lets a program go on while another thread spins", async () => {
    const { message } = await run(
      `${SPINNER} spinner.join(1000); flag = true; spinner.join(1000); assert !spinner.isAlive();`,
    );
    expect(message).toMatch(/^No failure(?!.*the end of every run)/);
  });

  test.each([
    ["exception", "spinner.join(1000); assert !spinner.isAlive();"],
    ["deadlock", "while (spinner.isAlive()) spinner.join(1000);"],
  ])("hides no %s behind a thread that spins", async (kind, rest) => {
    const files = [programOf(`${SPINNER} ${rest}`)];
    const { trace, message } = await runProgram(sourceOf(files), { budget: 400 });
    expect(trace.kind).toBe(kind);
    expect(replayFailure(files, NO_PROBLEM, trace.replay).message).toBe(message);
  });
});
