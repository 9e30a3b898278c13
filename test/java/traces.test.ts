import { describe, expect, test } from "vitest";
import { failingLines } from "../../app/_components/trace/failing-lines.ts";
import { failingRun } from "../../app/_components/trace/run.ts";
import { localSlots, sharedSlots, valueOf } from "../../app/_components/trace/states.ts";
import { renderTrace } from "../../cli/terminal/trace.ts";
import { loadProblem, sourceOf } from "../../grader/formats.ts";
import { check } from "../../grader/suite/check.ts";
import { explore } from "../../grader/suite/explore.ts";
import { replayFailure } from "../../grader/suite/replay.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { expectViewerToAgree } from "../support/trace-agreement.ts";

skipWithoutJdk();

/** On the first line, so that a text's line numbers are its own. */
const IMPORTS = [
  "interleave",
  "java.util",
  "java.util.concurrent",
  "java.util.concurrent.atomic",
  "java.util.concurrent.locks",
]
  .map((name) => `import ${name}.*; `)
  .join("");

const filesFrom = (texts) => Object.entries(texts).map(([name, text]) => ({ name, text: IMPORTS + text }));

/** `own` is one file's text, or several by name. Every failure's panels are held against each other too. */
async function failure(own, { problem = "lock", property = "safety", calls, args, given = {}, ...settings }) {
  const source = sourceOf(filesFrom(typeof own === "string" ? { "Solution.java": own } : own));
  const files = filesFrom(given);
  const scenarios = [{ calls, args }];
  const result = await check(source, loadProblem(problem), { property, scenarios, ...settings }, { files });
  expect(result.verdict, result.message).toBe("failed");
  expectViewerToAgree(source, result, files);
  const state = failingRun(result.trace).states.at(-1);
  const byName = (slots) => Object.fromEntries(slots.map((slot) => [slot.name, valueOf(slot)]));
  return {
    ...result,
    source,
    files,
    texts: result.trace.steps.map(({ text }) => text),
    shared: state && byName(sharedSlots(state)),
    localsOf: (thread) => byName(localSlots(state, thread)),
  };
}

/** The state in which `lock()` throws, after it has run the statements. */
const stateAfter = (members, statements = "") =>
  failure(
    `class Solution { ${members}
      public void lock() throws Exception { ${statements} throw new IllegalStateException("stop"); }
    }`,
    { calls: "lock()" },
  );

describe("values", () => {
  test("are written as in Java, and constants and the compiler's fields are left out", async () => {
    const { shared, localsOf, texts, message, trace } = await stateAfter(
      `enum Mode { IDLE, BUSY { } }
      static final int LIMIT = 8; static long calls = 1L << 60;
      volatile char grade = 'a'; char[] letters = { 'x', '\\'' }; double half = 1; float tenth = 0.1f;
      Integer none, big = 1000; Long small = 3L; Character boxed = 'é'; Boolean yes = true;
      String text = "a" + calls % 10; Mode mode = Mode.BUSY; volatile Thread owner;
      Runnable task = () -> {}; Class<?> type = Solution.class;`,
      `char next = 'b'; boolean isDone = grade == 'a'; grade = next; letters[0] = next; owner = Thread.currentThread();
      assert isDone; System.out.printf("one%ntwo %s%n", mode);`,
    );
    expect(shared).toEqual({
      "Solution.calls": "1152921504606846976",
      grade: "'b'",
      "letters[0]": "'b'",
      "letters[1]": "'\\''",
      half: "1.0",
      tenth: "0.1",
      none: "null",
      big: "1000",
      small: "3",
      boxed: "'é'",
      yes: "true",
      text: '"a6"',
      mode: "BUSY",
      owner: "Thread-0",
      task: "lambda",
      type: "Solution.class",
    });
    expect(Object.entries(localsOf(0))).toEqual([
      ["next", "'b'"],
      ["isDone", "true"],
    ]);
    expect(texts.slice(0, 4)).toEqual([
      "this.grade → 'a'",
      "this.grade = 'b'",
      "this.letters[0] = 'b'",
      "this.owner = Thread-0",
    ]);
    expect(trace.steps.flatMap(({ logs }) => logs ?? [])).toEqual(["one", "two BUSY"]);
    expect(message).toBe("In thread 0's lock(), at line 8, an exception was not caught: IllegalStateException: stop.");
  });

  test("atomics, locks and monitors show what they hold, and who holds them", async () => {
    const { shared, texts } = await stateAfter(
      `final AtomicLong count = new AtomicLong(2); final AtomicIntegerArray levels = new AtomicIntegerArray(1);
      final AtomicMarkableReference<String> link = new AtomicMarkableReference<>("a", true);
      final AtomicStampedReference<String> top = new AtomicStampedReference<>(null, 7);
      final Lock lock = new ReentrantLock(); final Condition ready = lock.newCondition(); final Object guard = new Object();
      final Semaphore room = new Semaphore(3); final ThreadLocal<Integer> mine = ThreadLocal.withInitial(() -> 5);`,
      "lock.lock(); lock.lock(); room.acquire(); mine.get(); link.get(new boolean[1]); top.get(new int[1]);",
    );
    expect(shared).toEqual({
      count: "2",
      "levels[0]": "0",
      link: '"a" (marked)',
      top: "null (stamp 7)",
      "lock.owner": "thread 0, 2 times",
      "ready.waiting": "nobody",
      "guard.owner": "nobody",
      "room.permits": "2",
      "mine[thread 0]": "5",
    });
    expect(texts).toEqual(
      expect.arrayContaining(['this.link.get(…) → "a" (marked)', "this.top.get(…) → null (stamp 7)"]),
    );
  });
});

test("a step says what its call throws, and a method reference is named as one", async () => {
  const { texts } = await stateAfter(
    "final AtomicInteger count = new AtomicInteger();",
    `java.util.function.IntSupplier next = count::incrementAndGet; next.getAsInt();
    try { notify(); } catch (IllegalMonitorStateException ignored) {}`,
  );
  expect(texts.slice(0, 2)).toEqual([
    "AtomicInteger::incrementAndGet() → 1",
    "notify(), and throws IllegalMonitorStateException",
  ]);
});

describe("collections", () => {
  const contentsIn = (shared) =>
    Object.entries(shared)
      .map(([name, text]) => `${name}=${text}`)
      .join(" ");

  test("show their contents in order, and none of the library's fields", async () => {
    const sorted = ["TreeSet", "HashSet", "PriorityQueue"].map((name) => `new ${name}<>()`);
    const inOrder = [
      ...["ArrayList", "LinkedList", "ArrayDeque", "Vector", "Stack", "LinkedHashSet"].map((name) => `new ${name}<>()`),
      ...["ConcurrentLinkedQueue<>()", "LinkedBlockingQueue<>()", "ArrayBlockingQueue<>(4)"].map(
        (made) => `new ${made}`,
      ),
      "Collections.synchronizedList(new ArrayList<>())",
    ];
    const maps = [
      ...["HashMap", "TreeMap", "ConcurrentHashMap", "LinkedHashMap"].map((name) => `new ${name}<>()`),
      "Collections.synchronizedMap(new TreeMap<>())",
    ];
    const { shared } = await stateAfter(`
      static Collection<Integer> filled(Collection<Integer> c) { c.add(9); c.add(2); c.add(1); c.remove(9); return c; }
      static Map<Integer, String> filled(Map<Integer, String> m) { m.put(1, "a"); m.put(2, null == m ? "" : "b"); return m; }
      ${[...sorted, ...inOrder].map((made, at) => `Collection<Integer> c${at} = filled((Collection<Integer>) ${made.replace(/<>/g, "<Integer>")});`).join(" ")}
      ${maps.map((made, at) => `Object m${at} = filled(${made.replace(/<>/g, "<Integer, String>")});`).join(" ")}
      Object fixed = List.of(2, 1), view = Collections.unmodifiableMap(Map.of("k", 1)), none = new ArrayList<>();`);
    expect(contentsIn(shared)).toBe(
      [
        ...[...sorted, ...inOrder].map((_, at) =>
          at < sorted.length ? `c${at}[0]=1 c${at}[1]=2` : `c${at}[0]=2 c${at}[1]=1`,
        ),
        ...maps.map((_, at) => `m${at}[1]="a" m${at}[2]="b"`),
        'fixed[0]=2 fixed[1]=1 view["k"]=1 none=empty',
      ].join(" "),
    );
  });

  test("a step inside one shows its contents, and a lost update is a stale read of them", async () => {
    const { texts, trace } = await failure(
      `class Solution { final Set<Integer> keys = new TreeSet<>(); final List<Integer> log = new ArrayList<>();
        boolean add(int key) { synchronized (log) { log.add(key); } return keys.add(key); }
      }`,
      { problem: "set", calls: "add(1) | add(1)" },
    );
    expect(texts).toContain("this.log.add(1): contents = [1, 1]");
    expect(texts[trace.causes[0].step]).toBe("this.keys.add(1): contents → []");
    const { states } = failingRun(trace);
    expect(sharedSlots(states[1]).map((slot) => `${slot.name}=${slot.text}`)).toEqual([
      "keys=empty",
      "log=empty",
      `log (locked by)=thread ${trace.steps[0].thread}`,
    ]);
  });
});

describe("a problem's words", () => {
  test("no value is null", async () => {
    const { message, trace } = await failure(
      "class Solution { void push(int value) {} Integer pop() { return null; } }",
      {
        problem: "stack",
        calls: "push(1) pop()",
      },
    );
    expect(message).toBe("pop() returned null in thread 0, where it should have returned 1.");
    expect(trace.linearization.cannotFollow.text).toBe("pop() → null");
  });

  test("a constructor is shown with only the arguments that it takes", async () => {
    const settings = { problem: "semaphore", args: "0", calls: "acquire()" };
    const constructionOf = async (members) =>
      (await failure(`class Solution { ${members} void acquire() {} }`, settings)).trace.construction;
    expect(await constructionOf("")).toBe("new Solution()");
    expect(await constructionOf("Solution(int permits) {}")).toBe("new Solution(0)");
  });

  test("wait is await, also in the specification's own sentence, and the record keeps the problem's name", async () => {
    const { message, trace } = await failure("class Solution { void lock() {} void await() {} }", {
      problem: "condition-variable",
      calls: "lock() wait()",
    });
    expect(message).toMatch(/^Thread 0 returned from await\(\) without a signal/);
    expect(trace.replay.scenario).toContain("wait()");
    expect(JSON.stringify([message, { ...trace, replay: null }])).not.toMatch(/\bwait\(/);
  });
});

describe("waiting", () => {
  test("a deadlock of monitors names each object, its holder, and the step that first took it", async () => {
    const { message, trace } = await failure(
      `class Solution {
        final Object[] forks = { new Object(), new Object() };
        void lock() {
          int me = Threads.id();
          synchronized (forks[me]) {
            synchronized (forks[me]) { }
            synchronized (forks[1 - me]) { }
          }
        }
        void unlock() {}
      }`,
      { property: "deadlock-freedom", calls: "lock() unlock() | lock() unlock()" },
    );
    expect(message).toBe(
      "Deadlock: thread 0 sleeps in synchronized (this.forks[1]) (held by thread 1) and thread 1 sleeps in synchronized (this.forks[0]) (held by thread 0).",
    );
    expect(trace.waits.map(({ resource }) => resource.label)).toEqual(["this.forks[1]", "this.forks[0]"]);
    expect(trace.causes.map(({ step }) => trace.steps[step].line)).toEqual([5, 5]);
  });

  test("threads that wait for each other's static initialisers say so", async () => {
    const { message, texts } = await failure(
      `class Solution {
        static class A { static int n = B.n + 1; }
        static class B { static int n = A.n + 1; }
        void lock() { if ((Threads.id() == 0 ? A.n : B.n) < 0) throw new Error(); }
        void unlock() {}
      }`,
      { property: "deadlock-freedom", calls: "lock() unlock() | lock() unlock()" },
    );
    expect(texts.toSorted()).toEqual(["begins the initialisation of A", "begins the initialisation of B"]);
    expect(message).toContain("thread 0 sleeps in the initialisation of B (held by thread 1)");
  });

  test.each([
    ["synchronized (this) { while (this != null) wait(); }", "wait()", "this.notify()"],
    [
      "synchronized (Solution.class) { while (true) Solution.class.wait(); }",
      "Solution.class.wait()",
      "Solution.class.notify()",
    ],
    ["lock.lock(); while (true) ready.await();", "this.ready.await()", "this.ready"],
    ["while (true) LockSupport.park();", "LockSupport.park()", "unpark()"],
  ])("%s waits for a signal", async (body, on, label) => {
    const { trace } = await failure(
      `class Solution { final Lock lock = new ReentrantLock(); final Condition ready = lock.newCondition();
        void lock() throws InterruptedException { ${body} } }`,
      { property: "deadlock-freedom", calls: "lock()" },
    );
    expect(trace).toMatchObject({ kind: "lost-wake-up", waits: [{ on, resource: { label } }] });
  });
});

describe("causes", () => {
  const ARRAY_LOCK = (modifier) => `class Solution {
    ${modifier} int[][] wants = new int[1][2];
    void lock() { int[] own = wants[0]; own[Threads.id()] = 1; while (own[1 - Threads.id()] == 1) {} }
  }`;

  test("a race on the elements of a volatile array says so, however the array is reached", async () => {
    const settings = { property: "race-freedom", calls: "lock() | lock()" };
    const advice =
      "Only the reference to the array wants is volatile, and its elements are not. Use an AtomicIntegerArray";
    expect((await failure(ARRAY_LOCK("volatile"), settings)).message).toContain(advice);
    expect((await failure(ARRAY_LOCK("final"), settings)).message).toMatch(/^Data race: .* at line 3\.$/);
  });

  test.each([
    ["Integer a = 1000, b = 1000; while (a != b) held.get();", "but the comparison at line 2"],
    ["while (!held.compareAndSet(1000, 1)) {}", "but the compareAndSet at line 2"],
  ])("equal boxes that %s tells apart are pointed out", async (body, words) => {
    const { trace } = await failure(
      `class Solution { final AtomicReference<Integer> held = new AtomicReference<>(1000);
        void lock() { ${body} } }`,
      { property: "deadlock-freedom", calls: "lock()" },
    );
    expect(trace.notes[0]).toContain(`Two Integer objects both hold 1000, ${words}`);
  });

  test("ABA is found through a field updater", async () => {
    const { trace } = await failure(
      `class Solution {
        static class Node { volatile int value; volatile Node next; }
        static final AtomicReferenceFieldUpdater<Solution, Node> TOP = AtomicReferenceFieldUpdater.newUpdater(Solution.class, Node.class, "top");
        volatile Node top;
        final Node[] spare = new Node[2];
        void push(int value) {
          Node node = spare[Threads.id()] == null ? new Node() : spare[Threads.id()];
          spare[Threads.id()] = null;
          node.value = value;
          for (Node old; ; ) { node.next = old = top; if (TOP.compareAndSet(this, old, node)) return; }
        }
        Integer pop() {
          for (Node old; (old = top) != null; ) {
            int value = old.value;
            if (!TOP.compareAndSet(this, old, old.next)) continue;
            spare[Threads.id()] = old;
            return value;
          }
          return null;
        }
      }`,
      { problem: "stack", calls: "push(1) pop() | pop() push(2)" },
    );
    expect(trace.notes[0]).toMatch(
      /^This looks like ABA: thread 0 read Node#1 at line 13, .* compareAndSet at line 15/,
    );
  });
});

describe("several files", () => {
  const OWN = {
    "Spin.java": `public class Spin {
      final Flag flag = new Flag();
      public void lock() { while (flag.isUp) {} flag.raise(); }
    }`,
  };
  // Its write is on line 3 too.
  const given = { "Flag.java": "class Flag {\n  boolean isUp;\n  void raise() { isUp = true; }\n}" };

  test("each place names its file, in the sentence, the terminal and the editor's marks", async () => {
    const { message, trace } = await failure(OWN, { property: "race-freedom", calls: "lock() | lock()", given });
    expect(message).toMatch(
      /write of this\.flag\.isUp at line 3 of Flag\.java and .* read of this\.flag\.isUp at line 3 of Spin\.java\.$/,
    );
    expect(failingLines(trace)).toEqual([
      { file: "Flag.java", line: 3, note: expect.stringMatching(/^Thread \d: Racing write\.$/) },
      { file: "Spin.java", line: 3, note: expect.stringMatching(/^Thread \d: Racing read\.$/) },
    ]);
    expect(renderTrace(trace, 120).join("\n")).toMatch(
      /in Spin\.java:.*\n.*L3 .* → false.*\n.*in Flag\.java:.*\n.*L3 .* = true/,
    );
  });

  test("a failure replays, and other schedules can be explored from it", async () => {
    const { source, files, trace, message } = await failure(OWN, { calls: "lock() | lock()", given });
    const problem = loadProblem("lock");
    expect(replayFailure(source, problem, trace.replay, { files })).toMatchObject({ message, trace });
    const { steps, foundAgain } = explore(
      { source, problem, files, record: trace.replay, trace },
      { keep: 0, moves: [1, 1, 0] },
    );
    expect(foundAgain).toBeUndefined();
    expect(steps.map(({ file, text }) => `${file} ${text}`)).toEqual([
      "Spin.java this.flag.isUp → false",
      "Flag.java this.flag.isUp = true",
      "Spin.java this.flag.isUp → true",
    ]);
  });

  test("what is refused at run time is refused in its file", async () => {
    const flag = "class Flag { boolean isUp;\n void raise() { System.exit(1); } }";
    const source = sourceOf(filesFrom({ ...OWN, "Flag.java": flag }));
    const { diagnostics } = await check(source, loadProblem("lock"), {
      property: "safety",
      scenarios: [{ calls: "lock()" }],
    });
    expect(diagnostics).toMatchObject([{ file: "Flag.java", line: 2 }]);
  });
});
