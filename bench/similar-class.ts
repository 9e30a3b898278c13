// A made-up class: solutions that are written independently from a few common designs, and some disguised copies.
import { Prng, type ComparedWork, type Language, type SimilarPair } from "../grader/formats.ts";
import { SolutionWriter } from "./solution-writer.ts";

/** Returns what adds `$value`, what removes the oldest into `$result`, and an expression for the number held. */
function storage(w: SolutionWriter): { add: string; remove: string; size: string } {
  const design = w.pick("ring", "ring", "ring", "totals", "list", "library", "library");
  const result = (value: string): string => w.local("int", "$result", value);
  if (design === "library") {
    w.field(
      w.either("number[]", w.pick("Queue<Integer>", "ArrayDeque<Integer>")),
      "items",
      w.either("[] as number[]", "new ArrayDeque<>()"),
    );
    return {
      add: `@items.${w.either("push", "add")}($value);`,
      remove: result(w.either(w.pick("@items.shift()!", "@items.shift() as number"), "@items.remove()")),
      size: w.either("@items.length", "@items.size()"),
    };
  }
  if (design === "list") {
    w.helperClass(
      "$Node",
      w.shuffled([
        ["int", "$item", "0"],
        ["$Node", "$next", "null"],
      ]),
    );
    const sure = w.either("!", "");
    const hasDummy = w.chance(40);
    w.field("$Node", "head", hasDummy ? "new $Node()" : "null");
    w.field("$Node", "tail", hasDummy ? "@head" : "null");
    w.field("int", "count", "0");
    const link = hasDummy
      ? `@tail${sure}.$next = $node;`
      : w.pick(
          "if (@tail == null) { @head = $node; } else { @tail.$next = $node; }",
          "if (@tail != null) { @tail.$next = $node; } else { @head = $node; }",
        );
    const [read, advance] = [result(`@head${sure}.$item`), `@head = @head${sure}.$next;`];
    const unlink = hasDummy ? `${advance} ${read}` : `${read} ${advance} if (@head == null) { @tail = null; }`;
    return {
      add: `${w.local("$Node", "$node", "new $Node()")} $node.$item = $value; ${w.shuffled([`${link} @tail = $node;`, w.step("@count")]).join(" ")}`,
      remove: w.shuffled([unlink, w.step("@count", "-")]).join(" "),
      size: "@count",
    };
  }
  w.field(
    "int[]".replace("int", w.type("int")),
    "items",
    w.either(w.pick("new Array<number>($size).fill(0)", "new Array($size).fill(0)"), "new int[$size]"),
  );
  w.field("int", "head", "0");
  const length = w.pick("@capacity", "@capacity", "@items.length");
  if (design === "totals") {
    w.field("int", "tail", "0");
    const isTerse = w.chance(40);
    const slot = (index: string): string => `@items[${index}${isTerse ? "++" : ""} % ${length}]`;
    const step = (index: string): string => (isTerse ? "" : w.step(index));
    return {
      add: `${slot("@tail")} = $value; ${step("@tail")}`,
      remove: `${result(slot("@head"))} ${step("@head")}`,
      size: "@tail - @head",
    };
  }
  w.field("int", "count", "0");
  const wrapping = w.pick(0, 0, 0, 1, 2, 3);
  if (wrapping === 3) w.method("int", "$after", [["int", "$index"]], `return ($index + 1) % ${length};`);
  const advance = (index: string): string =>
    [
      `${index} = (${index} + 1) % ${length};`,
      `${w.step(index)} if (${index} == ${length}) { ${index} = 0; }`,
      `if (++${index} >= ${length}) { ${index} = 0; }`,
      `${index} = @after(${index});`,
    ][wrapping];
  const hasTail = w.chance(70);
  if (hasTail) w.field("int", "tail", "0");
  const add = hasTail
    ? `@items[@tail] = $value; ${w.shuffled([advance("@tail"), w.step("@count")]).join(" ")}`
    : `@items[(@head + @count) % ${length}] = $value; ${w.step("@count")}`;
  const clear = w.chance(15) ? "@items[@head] = 0;" : "";
  return {
    add,
    remove: `${result("@items[@head]")} ${clear} ${w.shuffled([advance("@head"), w.step("@count", "-")]).join(" ")}`,
    size: "@count",
  };
}

function boundedBuffer(language: Language, random: Prng): SolutionWriter {
  const w = new SolutionWriter(language, "BoundedBuffer", "$size", random);
  w.field("int", "capacity", "$size");
  if (w.chance(15))
    w.check(
      `if ($size ${w.pick("< 1", "<= 0")}) { throw new ${w.either("Error", "IllegalArgumentException")}("capacity"); }`,
    );
  const { add, remove, size } = storage(w);
  let full = w.pick(`${size} == @capacity`, `${size} == @capacity`, `${size} >= @capacity`, `!(${size} < @capacity)`);
  let empty = w.pick(`${size} == 0`, `${size} == 0`, `${size} <= 0`, `${size} < 1`);
  if (w.chance(25)) {
    w.method("boolean", "$isFull", [], `return ${full};`);
    w.method("boolean", "$isEmpty", [], `return ${empty};`);
    [full, empty] = ["@isFull()", "@isEmpty()"];
  }
  if (w.isJava && w.chance(35)) {
    const isBlock = w.chance(30);
    const guarded = (body: string): string => (isBlock ? `synchronized (this) { ${body} }` : body);
    const modifier = isBlock ? "" : "synchronized";
    w.method("void", "put", [["int", "$value"]], guarded(`while (${full}) { wait(); } ${add} notifyAll();`), modifier);
    w.method(
      "int",
      "take",
      [],
      guarded(`while (${empty}) { wait(); } ${remove} notifyAll(); return $result;`),
      modifier,
    );
    return w;
  }
  w.field(
    w.either("Mutex", w.pick("Lock", "ReentrantLock")),
    "mutex",
    `new ${w.either("Mutex", "ReentrantLock")}(${w.pick("", "", "", "true")})`,
  );
  const conditions = w.chance(70) ? ["notFull", "notEmpty"] : ["changed"];
  for (const role of conditions) w.field("Condition", role, "@mutex.newCondition()");
  const [room, items = room] = conditions.map((role) => `@${role}`);
  const signal = room === items ? "signalAll" : w.pick("signal", "signal", "signalAll");
  const [wait, usesFinally] = [w.either("wait", "await"), w.chance(55)];
  const locked = (body: string, end: string): string =>
    `@mutex.lock(); ${usesFinally ? `try { ${body} ${end} } finally { @mutex.unlock(); }` : `${body} @mutex.unlock(); ${end}`}`;
  const inOrder = (change: string, wake: string): string => (w.chance(85) ? `${change} ${wake}` : `${wake} ${change}`);
  w.method(
    "void",
    "put",
    [["int", "$value"]],
    locked(`while (${full}) { ${room}.${wait}(); } ${inOrder(add, `${items}.${signal}();`)}`, ""),
  );
  w.method(
    "int",
    "take",
    [],
    locked(`while (${empty}) { ${items}.${wait}(); } ${inOrder(remove, `${room}.${signal}();`)}`, "return $result;"),
  );
  return w;
}

/** Many of these are alike to the last token, as in a real class. */
function spinLock(language: Language, random: Prng): SolutionWriter {
  const w = new SolutionWriter(language, "SpinLock", "$threads", random);
  const design = w.pick("swap", "swap", "swap", "look first", "look first", "back off", "back off", "ticket");
  const pause = w.pick("", w.either("pause();", "Thread.onSpinWait();"), w.either("pause();", "Thread.yield();"));
  const integer = w.type("AtomicInteger");
  if (design === "ticket") {
    for (const role of ["next", "serving"]) w.field("AtomicInteger", role, `new ${integer}(0)`);
    const draw = w.local("int", "$ticket", `@next.${w.pick("getAndIncrement()", "getAndIncrement()", "getAndAdd(1)")}`);
    w.method(
      "void",
      "lock",
      [],
      `${draw} while (${w.pick("@serving.get() != $ticket", "$ticket != @serving.get()")}) { ${pause} }`,
    );
    w.method(
      "void",
      "unlock",
      [],
      `@serving.${w.pick("getAndIncrement()", "incrementAndGet()", "set(@serving.get() + 1)")};`,
    );
    return w;
  }
  const [type, free, taken] = w.chance(75) ? ["AtomicBoolean", "false", "true"] : ["AtomicInteger", "0", "1"];
  w.field(type, "held", `new ${w.type(type)}(${free})`);
  const is = (value: string): string => (free === "0" ? `${value} == 1` : value);
  const [swap, compare] = [`@held.getAndSet(${taken})`, `@held.compareAndSet(${free}, ${taken})`];
  const [wins, loses] = w.pick([free === "0" ? `${swap} == 0` : `!${swap}`, is(swap)], [compare, `!${compare}`]);
  const look = `while (${is("@held.get()")}) { ${pause} }`;
  const attempt = `if (${wins}) { ${w.pick("return", "return", "break")}; }`;
  let body = w.pick(`while (${loses}) { ${pause} }`, `while (${loses}) { ${pause} }`, w.forever(`${attempt} ${pause}`));
  if (design === "look first")
    body = w.pick(w.forever(`${look} ${attempt}`), w.forever(`${look} ${attempt}`), `do { ${look} } while (${loses});`);
  if (design === "back off") {
    const most = w.pick(16, 64, 100, 256, 1000, 1024);
    const grow = w.pick(
      `$delay = Math.min(${w.pick("$delay * 2", "2 * $delay")}, ${most});`,
      `if ($delay < ${most}) { $delay *= 2; }`,
    );
    const rest = w.pick(
      w.either("sleep(randomInt($delay));", "LockSupport.parkNanos($delay);"),
      `for (${w.local("int", "$i", "0")} $i < $delay; $i++) { ${pause} }`,
    );
    body = `${w.local("int", "$delay", w.pick("1", "1", "2", "4"))} ${w.forever(`${w.pick(look, "")} ${attempt} ${rest} ${grow}`)}`;
  }
  w.method("void", "lock", [], body);
  w.method("void", "unlock", [], `@held.set(${free});`);
  return w;
}

export const DESIGNS = { "bounded-buffer": boundedBuffer, "spin-lock": spinLock };

export interface MadeUpClass {
  works: ComparedWork[];
  /** The ids of each original and its copy. Originals are drawn at random, however ordinary they are. */
  copies: [string, string][];
}

export function makeUpClass(
  name: keyof typeof DESIGNS,
  language: Language,
  seed: number,
  size = 300,
  copies = 5,
): MadeUpClass {
  const random = new Prng(seed);
  const writers = Array.from({ length: size - copies }, () => DESIGNS[name](language, random));
  const sources = [...writers.map((w) => w.layOut(false)), ...writers.slice(0, copies).map((w) => w.layOut(true))];
  const works = sources.map((source, at) => ({ id: String(at), source, owners: [String(at)] }));
  return {
    // Shuffled, as equal scores keep the order of the class.
    works: writers[0].shuffled(works),
    copies: Array.from({ length: copies }, (_, at) => [String(at), String(writers.length + at)]),
  };
}

/** From 1, or infinite for a pair that is not listed. */
export function rankOf(pairs: Pick<SimilarPair, "first" | "second">[], ids: string[]): number {
  return pairs.findIndex(({ first, second }) => ids.includes(first) && ids.includes(second)) + 1 || Infinity;
}
