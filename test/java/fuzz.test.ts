import { join } from "node:path";
import { expect, test } from "vitest";
import { javaFuzzCase, verdictOn } from "../../bench/fuzz-case.ts";
import { BadClassFile } from "../../grader/java/class-file/byte-reader.ts";
import { readClass } from "../../grader/java/class-file/read-class.ts";
import { compileFiles } from "../../grader/java/javac/javac.ts";
import { Prng } from "../../grader/support/prng.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { programsIn } from "./same-as-jvm.ts";
import { seeds } from "./seeds.ts";

skipWithoutJdk();

test("a damaged class file is read, or refused as one", () => {
  const { classes } = compileFiles(programsIn(join(import.meta.dirname, "language")));
  const outcomes = new Set();
  for (const seed of seeds(3000)) {
    const random = new Prng(seed);
    let bytes = Buffer.from(classes[random.below(classes.length)].bytes, "base64");
    for (let left = 1 + random.below(4); left > 0; left--) {
      const at = random.below(bytes.length);
      if (random.below(8) === 0)
        bytes = Buffer.concat([bytes.subarray(0, at + 1), bytes.subarray(at + random.below(64))]);
      else bytes[at] = [0, 255, bytes[at] + 1, random.below(256)][random.below(4)];
    }
    try {
      readClass(bytes);
      outcomes.add("read");
    } catch (error) {
      expect(error, `seed ${seed}`).toBeInstanceOf(BadClassFile);
      outcomes.add("refused");
    }
  }
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
});

test("mutated sources get only verdicts and rejections", async () => {
  const verdicts = new Set();
  for (let seed = 1; seed <= 10; seed++) verdicts.add(await verdictOn(javaFuzzCase(seed)));
  expect(verdicts.size).toBeGreaterThan(1);
});
