import { describe, expect, test } from "vitest";
import { isCopyOfApi } from "../../grader/intake/java-package.ts";
import { apiFiles } from "../../grader/java/api-files.ts";
import { compileJava } from "../../grader/java/compile.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const contractOf = (...names) => ({
  constructorArguments: 0,
  methods: new Map(names.map((name) => [name, { parameterCount: 0 }])),
});
const filesFrom = (texts, prefix = "File") =>
  texts.map((text, index) => ({
    name: `${prefix}${index}.java`,
    text: `import java.util.concurrent.atomic.*; ${text}`,
  }));
function tested(files, options?) {
  const { shapes, classes, exportedClass } = compileJava(files, contractOf("run"), options);
  return shapes[classes[exportedClass].instanceShape].label;
}

describe("of classes with the same methods", () => {
  const PART = "public class Part { void run() {} }";

  test.each([
    ["class Stripe { Part part = new Part(); }", "Stripe stripe = new Stripe();"],
    ["", "static class Stripe { Part part = new Part(); } Stripe stripe = new Stripe();"],
    ["", "java.util.function.Supplier<Part> make = Part::new;"],
    ["", "Part part = new Part() {};"],
    ["class Parts { static Part make() { return new Part(); } }", "Part part = Parts.make();"],
    ["class Parts { static final Part ONE = new Part(); }", "Part part = Parts.ONE;"],
  ])("the one is tested that is built from the other by %s %s", (between, members) => {
    expect(tested(filesFrom([PART, between, `public class Whole { ${members} void run() {} }`]))).toBe("Whole");
  });

  test("a part that calls the whole, or tries it in a main, is still a part", () => {
    const part = `public class Part { void run() { Whole.log(); }
      public static void main(String[] args) { Runnable demo = () -> new Whole().run(); } }`;
    const whole = `public class Whole { Part part = new Part(); void run() {}
      static void log() {} static Whole make() { return new Whole(); } }`;
    expect(tested(filesFrom([part, whole]))).toBe("Whole");
  });

  test("one that the tests cannot construct is passed over", () => {
    const logged = "public class Logged { Logged(Part inner) {} void run() {} }";
    expect(tested(filesFrom([logged, PART]))).toBe("Part");
  });

  test("none is guessed", () => {
    const files = filesFrom(["class Node {}", PART, "public class Old { void run() {} }"]);
    expect(() => tested(files)).toThrow(/^File1\.java.*Part and Old each have .* not clear which to test/);
  });
});

describe("a given TestAdapter", () => {
  const given = filesFrom(
    [
      `interface Counts { int getAndIncrement(); }
      class Register extends AtomicInteger implements Counts {}
      class TestAdapter {
        final Counts counter = new Counter();
        void run() { counter.getAndIncrement(); new Register().getAndAdd(1); new AtomicInteger().addAndGet(1); }
      }`,
    ],
    "Given",
  );
  const options = { given, allow: ["AtomicInt.get", "AtomicInt.set"] };
  const testedWith = (...texts) => tested(filesFrom(texts), options);

  test("does not call for a submission what that may not call", () => {
    expect(() => testedWith("class Counter extends AtomicInteger implements Counts {}")).toThrow(
      "AtomicInteger.getAndIncrement() is not allowed",
    );
  });

  test("keeps its own freedom, and that of the other given classes", () => {
    const cell = "static class Cell extends AtomicInteger {} Cell cell = new Cell();";
    expect(testedWith(`class Counter extends Register { ${cell} }`)).toBe("TestAdapter");
  });

  test("is not displaced by the submission's", () => {
    const counter = "class Counter extends AtomicInteger implements Counts {}";
    const own = [
      ...filesFrom([counter]),
      { name: "Mine.java", text: "package a; class TestAdapter { void run() {} }" },
    ];
    expect(() => tested(own, options)).toThrow("is not allowed");
  });
});

test("only the grader's own classes are passed over in the package interleave", () => {
  expect(apiFiles({ isSpecification: true }).filter(({ text }) => !isCopyOfApi(text))).toEqual([]);
  const files = [...filesFrom(["class Node {}"]), { name: "Mine.java", text: "package interleave; class Mine {}" }];
  expect(() => tested(files)).toThrow(/^Mine\.java.*Put the class in a package of your own/);
  expect(tested([{ name: "Mine.java", text: "/*\npackage interleave;\n*/ class Mine { void run() {} }" }])).toBe(
    "Mine",
  );
});

test("a short source that makes huge classes is rejected, and the next is not", () => {
  const constants = `static final String A = "${"x".repeat(8000)}", B = A + A + A + A + A + A + A + A;`;
  const copies = Array.from({ length: 70 }, (_, index) => `class C${index} { String text = B; }`).join(" ");
  expect(() => tested(filesFrom([`class Big { ${constants} ${copies} void run() {} }`]))).toThrow("over 4 MB");
  expect(tested(filesFrom([`class Small { ${constants} void run() {} }`]))).toBe("Small");
});
