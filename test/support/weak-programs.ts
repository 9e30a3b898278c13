// Code with orderings that are too weak, whose failures the tests of C11 traces read.

const IMPORTS = `import { assert, AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, fence, spawn, threadId } from "interleave";`;

/** The first line of each body is line 2. */
export const weakProgram = (body) => `${IMPORTS} export default function main(): void {\n${body}\n}`;
export const weakModule = (body) => `${IMPORTS}\n${body}`;

export const messagePassing = (store = "relaxed", load = "relaxed") =>
  weakProgram(`const data = new AtomicInt(); const flag = new AtomicInt();
spawn(() => {
  data.set(42, "relaxed");
  flag.set(1, "${store}");
});
if (flag.get("${load}") === 1)
  assert(data.get("relaxed") === 42);`);

export const STORE_BUFFERING = weakProgram(`const x = new AtomicInt(); const y = new AtomicInt();
const other = spawn(() => {
  x.set(1, "release");
  return y.get("acquire");
});
y.set(1, "release");
const seen = x.get("acquire");
assert(other.join() + seen > 0);`);

export const TWO_AND_TWO_WRITES = weakProgram(`const x = new AtomicInt(); const y = new AtomicInt();
const other = spawn(() => {
  x.set(1, "release");
  y.set(2, "release");
});
y.set(1, "release");
x.set(2, "release");
other.join();
assert(x.get() + y.get() > 2);`);

export const PETERSON = weakModule(`export default class Peterson {
  flags = new AtomicIntArray(2); victim = new AtomicInt();
  lock(): void {
    const me = threadId();
    this.flags.set(me, 1, "release");
    this.victim.set(me, "release");
    while (this.flags.get(1 - me, "acquire") === 1 &&
      this.victim.get("acquire") === me) {}
  }
  unlock(): void { this.flags.set(threadId(), 0, "release"); }
}`);

export const treiber = (publish = "relaxed") =>
  weakModule(`class Node { next: Node | null = null; constructor(readonly value: number) {} }
export default class Stack {
  top = new AtomicRef<Node | null>(null);
  push(value: number): void {
    const node = new Node(value);
    do node.next = this.top.get("relaxed");
    while (!this.top.compareAndSet(node.next, node, "${publish}"));
  }
  pop(): number | undefined {
    for (;;) {
      const top = this.top.get("acquire");
      if (top === null) return undefined;
      const next = top.next;
      if (this.top.compareAndSet(top, next, "relaxed")) return top.value;
    }
  }
}`);

export const sequenceLock = (readersFence) =>
  weakProgram(`const version = new AtomicInt(); const a = new AtomicInt(); const b = new AtomicInt();
spawn(() => {
  version.set(1, "relaxed");
  fence("release");
  a.set(7, "relaxed");
  b.set(7, "relaxed");
  version.set(2, "release");
});
const before = version.get("acquire");
const first = a.get("relaxed");
const second = b.get("relaxed");
${readersFence}
if (before % 2 === 0 && version.get("relaxed") === before) assert(first === second);`);

/** Whatever its orderings, a driver that is given `Box` can be written against it. */
export const BOX = weakModule(`export class Box {
  full = new AtomicBool();
  fill(): void { this.full.set(true, "relaxed"); }
  isFull(): boolean { return this.full.get("relaxed"); }
}`);

export const boxDriver = (declaration, write, read) => ({
  name: "secret-driver.ts",
  text: `import { assert, AtomicInt, spawn } from "interleave"; import { Box } from "./solution.ts";
export default function main(): void {
  const box = new Box(); ${declaration};
  spawn(() => { ${write}; box.fill(); });
  if (box.isFull()) assert(${read} === 777, "a full box must show what was put in");
}`,
});

export const javaMessagePassing = (
  declaration,
  write,
  read,
  store = "setOpaque",
) => `import java.util.concurrent.atomic.*;
public class Main {
  static ${declaration};
  static final AtomicBoolean flag = new AtomicBoolean();
  public static void main(String[] args) {
    new Thread(() -> {
      ${write};
      flag.${store}(true);
    }).start();
    if (flag.getOpaque())
      if (${read} != 42) throw new AssertionError("lost");
  }
}`;
