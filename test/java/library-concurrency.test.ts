import { describe, expect, test } from "vitest";
import { sourceOf } from "../../grader/formats.ts";
import { check, loadProblem } from "../../grader/index.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const checkLock = (members, property, rules = {}) =>
  check(
    sourceOf([{ name: "Mine.java", text: `import java.util.*;\nclass Mine {\n${members}\n}` }]),
    loadProblem("lock"),
    { property, threads: 2 },
    rules,
  );

/** Both threads run the statement at once. */
const bothRun = (field, statement) => `${field}; void lock() throws Exception { ${statement}; } void unlock() {}`;

describe("threads that share a collection", () => {
  test.each([
    ["List<Integer> c = new ArrayList<>()", "c.add(1); c.clear()"],
    ["Map<Integer, Integer> c = new HashMap<>(Map.of(1, 1))", "c.put(1, 2)"],
    ["Map<Integer, Integer> c = new LinkedHashMap<>(4, 1, true); { c.put(1, 1); c.put(2, 2); }", "c.get(1)"],
  ])("race on %s with %s", async (field, statement) => {
    expect(await checkLock(bothRun(field, statement), "race-freedom")).toMatchObject({
      verdict: "failed",
      message: expect.stringContaining("Data race"),
    });
  });

  test.each([
    ["List<Integer> c = new LinkedList<>(List.of(1, 2))", "for (int item : c) c.contains(item)"],
    ["List<Integer> c = new ArrayList<>(List.of(1, 2))", "c.set(interleave.Threads.id(), 3)"],
    ["Map<Integer, Integer> c = new TreeMap<>(Map.of(1, 1))", "c.keySet().iterator().next()"],
    ["Stack<Integer> c = new Stack<>()", "c.push(1); c.toString(); c.pop()"],
    ["Set<Integer> c = Collections.synchronizedSet(new HashSet<>())", "c.add(1); c.remove(1)"],
  ])("do not race on %s with %s", async (field, statement) => {
    expect(await checkLock(bothRun(field, statement), "race-freedom")).toMatchObject({ verdict: "proved" });
  });
});

test.each(["ArrayDeque", "PriorityQueue", "LinkedHashSet"])(
  "states repeat although a %s keeps changing",
  async (type) => {
    const members = `final Collection<Integer> holders = new ${type}<>();
    synchronized void lock() throws Exception { while (holders.iterator().hasNext()) wait(); holders.add(1); }
    synchronized void unlock() { holders.remove(1); notifyAll(); }`;
    expect(await checkLock(members, "deadlock-freedom")).toMatchObject({ verdict: "proved" });
  },
);

describe("Random", () => {
  test("with no seed gives every value", async () => {
    const members = bothRun("Random random = new Random()", `if (random.nextInt(5, 9) == 8) throw new Error("eight")`);
    expect((await checkLock(members, "safety")).message).toContain("eight");
  });

  test("with a seed has no race, and orders nothing", async () => {
    const field = "Random random = new Random(1); int count";
    const checkOnce = (statement) =>
      checkLock(
        `ThreadLocal<Object> done = new ThreadLocal<>(); ${bothRun(field, `if (done.get() != null) return; done.set(1); ${statement}`)}`,
        "race-freedom",
      );
    expect(await checkOnce("random.nextInt()")).toMatchObject({ verdict: "proved" });
    // The first value of this seed is negative, and the second is not.
    expect(await checkOnce("if (random.nextInt() < 0) { count = 1; random.nextInt(); } else count = 2")).toMatchObject({
      verdict: "failed",
    });
  });
});

test.each(["new Vector<>()", "new Stack<>() {}", "new StringBuffer()", "Collections.synchronizedMap(new HashMap<>())"])(
  "%s counts as a Mutex",
  async (making) => {
    expect(await checkLock(bothRun(`Object c = ${making}`, ""), "safety", { allow: ["AtomicInt"] })).toMatchObject({
      verdict: "rejected",
      message: expect.stringContaining("is not allowed in this assignment"),
    });
  },
);

test.each([
  ["new Hashtable<>()", "Hashtable is not supported. Use a HashMap"],
  ['java.util.regex.Pattern.compile("a")', "Pattern.compile(String) is not supported. Use String's matches"],
  ['"a".split("(?=b)")', "The regular expression (?=b) is malformed or not supported."],
  ["new Vector<>().indexOf(1, 2)", "Vector.indexOf(Object, int) is not supported. Use Vector.indexOf(Object)."],
  ["Collections.unmodifiableSortedSet(null)", "Of Collections you can use unmodifiableSet, "],
  ["List.of().parallelStream()", "List.parallelStream() is not supported. Use a loop."],
  ["Objects.hash(Locale.US)", "Locale.US is not supported. Use String.format, with no locale."],
])("%s is rejected with advice", async (expression, advice) => {
  expect(await checkLock(bothRun("int unused", expression), "safety")).toMatchObject({
    verdict: "rejected",
    message: expect.stringContaining(advice),
  });
});
