import { describe, expect, test } from "vitest";
import { skipWithoutJdk } from "../support/jdk.ts";
import { checkFile } from "./submissions.ts";

skipWithoutJdk();

const ITEMS = "final Deque<Integer> items = new ArrayDeque<>();";
const PUSH = "synchronized void push(int value) { items.push(value); }";
const POP = "synchronized Integer pop() { return items.poll(); }";
const STACK = `${ITEMS} ${PUSH} ${POP}`;
const checkStack = (text, calls = "push(1) pop() pop() | push(1000) pop()") =>
  checkFile("stack", text, { scenarios: [{ calls }] });

test.each(
  Object.entries({
    "with a bounded type parameter": `class S<T extends Comparable<T>> { final Deque<T> items = new ArrayDeque<>();
      synchronized void push(T value) { items.push(value); } synchronized T pop() { return items.poll(); } }`,
    "of longs, whose push gives a boolean": `class S { final Deque<Long> items = new ArrayDeque<>();
      synchronized boolean push(long value) { return items.offerFirst(value); } synchronized Long pop() { return items.poll(); } }`,
    "that returns an Optional": `class S { ${ITEMS} ${PUSH} synchronized Optional<Integer> pop() { return Optional.ofNullable(items.poll()); } }`,
    "with other overloads first": `class S { void push(String text) {} void push(int[] all) {} void push(Object any) {}
      void push(int a, int b) {} Integer pop(long timeout) { return 7; } S(String name) {} S() {} ${STACK} }`,
    "of static methods, with a private constructor": `class S { private S() {} static ${ITEMS} static ${PUSH} static ${POP} }`,
    "that is nested in a class with only a main": `public class Main { static class S { ${STACK} } public static void main(String[] args) {} }`,
    "that inherits all from an abstract class": `abstract class Base { ${STACK} } class S extends Base {}`,
    "whose methods are an interface's defaults": `interface Ops { Deque<Integer> all();
      default void push(int value) { synchronized (this) { all().push(value); } } default Integer pop() { synchronized (this) { return all().poll(); } } }
      class S implements Ops { ${ITEMS} public Deque<Integer> all() { return items; } }`,
    "that wraps an unsafe class with the same methods": `public class Unsafe { ${STACK.replaceAll("synchronized", "")} }
      class S { final Unsafe items = new Unsafe(); ${PUSH} synchronized Integer pop() { return items.pop(); } }`,
  }),
)("the tests can call a stack %s", async (_, text) => {
  expect(await checkStack(text)).toMatchObject({ verdict: "proved" });
});

test("of a class and a better nested one, the top-level class is tested", async () => {
  const { message } = await checkStack(`class S { void push(int value) {} static class Inner { ${STACK} } }`);
  expect(message).toContain("S must have a method named pop");
});

describe("a constructor", () => {
  const bank = (constructors) =>
    checkFile(
      "bank",
      `class Bank { final List<Integer> all = new ArrayList<>(); ${constructors} List<Integer> audit() { return all; } }`,
      { args: "[5, 300]", scenarios: [{ calls: "audit() | audit()" }] },
    );

  test.each([
    "Bank(int accounts) {} Bank(int... balances) { for (int each : balances) all.add(each); }",
    "Bank() {} Bank(List<Integer> balances) { all.addAll(balances); }",
    "Bank() { all.add(5); all.add(300); }",
  ])("fits in %s", async (constructors) => {
    expect(await bank(constructors)).toMatchObject({ verdict: "proved" });
  });

  test("that needs more than the problem gives is refused", async () => {
    expect((await bank("Bank(int[] a, int b) {}")).message).toContain(
      "must have a constructor with 1 parameter, or none",
    );
  });
});

test.each([
  ["void push(String value) {}", POP, "push(1) | pop()", "push() with arguments that do not fit (String)"],
  [PUSH, POP, "push(3000000000) | pop()", "push() with arguments that do not fit (int)"],
  [PUSH, POP, "push(0.5) | pop()", "push() with arguments that do not fit (int)"],
  ["void pop() {}", PUSH, "pop() | pop()", "pop() must return a result"],
])("%s is rejected at its heading when it cannot serve a call", async (method, other, calls, message) => {
  const { diagnostics } = await checkStack(`class S { ${ITEMS}\n${method}\n${other} }`, calls);
  expect(diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining(message) }]);
});
