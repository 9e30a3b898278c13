import { describe, expect, test } from "vitest";
import { disguise } from "../../bench/disguise.ts";
import { makeUpClass, rankOf } from "../../bench/similar-class.ts";
import { filesOf, languageOf, LANGUAGES, loadAssignment, loadExamples, sourceOf } from "../../grader/formats.ts";
import { compareWorks } from "../../grader/similarity/compare.ts";
import { phrasesOf } from "../../grader/similarity/phrases.ts";

const work = (id: string, source: string, owners = [id]) => ({ id, source, owners });
const hashesOf = (source: string) =>
  phrasesOf(source)
    .phrases.map(({ hash }) => hash)
    .sort();
const pairsOf = (sources: string[], handedOut: string[] = []) =>
  compareWorks({ works: sources.map((source, at) => work(String(at), source)), collections: [], handedOut }).pairs;

describe.each(LANGUAGES)("in %s", (language) => {
  const reference = (name: string) =>
    loadExamples(name).references.find(({ source }) => languageOf(source) === language)!.source;
  const [set, queue, lock] = ["lazy-set", "lock-free-queue", "spin-lock"].map(reference);

  test("renamed, reordered and split copies are in the top ten of 300", () => {
    const { works, copies } = makeUpClass("bounded-buffer", language, 1);
    const { starter, java } = loadAssignment("bounded-buffer");
    const { pairs } = compareWorks({ works, collections: [], handedOut: [starter, java!.starter] });
    expect(Math.max(...copies.map((ids) => rankOf(pairs, ids)))).toBeLessThanOrEqual(10);
  });

  test("a disguise changes no phrase", () => {
    expect(disguise(set)).not.toBe(set);
    expect(hashesOf(disguise(set))).toEqual(hashesOf(set));
  });

  test("a passage has the same phrases on both sides, and says how many others have it", () => {
    const sources = [set, disguise(set), set, queue];
    const { passages, outOf } = pairsOf(sources).find(({ first, second }) => first + second === "01")!;
    expect([outOf, Math.min(...passages.map(({ others }) => others))]).toEqual([2, 1]);
    for (const { first, second } of passages) {
      const [left, right] = [first, second].map(({ file, from, to }, at) => {
        const { name, text } = filesOf(sources[at])[file];
        return hashesOf(sourceOf([{ name, text: `{${text.slice(from, to)}` }])).length;
      });
      expect(left).toBe(right);
    }
  });

  test("what was handed out counts for nothing", () => {
    expect(pairsOf([set, disguise(set)])[0].score).toBeGreaterThan(95);
    expect(pairsOf([set, disguise(set)], [set])).toEqual([]);
  });

  test("a padded copy of something rare is above thirty equal solutions", () => {
    const padded = sourceOf([
      ...filesOf(disguise(set)),
      ...filesOf(lock).map((file) => ({ ...file, name: `x/${file.name}` })),
    ]);
    expect(pairsOf([...Array(30).fill(queue), set, padded])[0]).toMatchObject({ first: "30", second: "31" });
  });

  test("works with an owner in common are no pair, nor are two of a collection", () => {
    const works = [work("a", set, ["x", "y"]), work("b", set, ["y"])];
    const collections = [[work("own", set, ["x"]), work("c", queue), work("d", queue)]];
    const { pairs } = compareWorks({ works, collections, handedOut: [] });
    expect(pairs.filter(({ score }) => score > 50)).toMatchObject([{ first: "b", second: "own" }]);
  });

  test("any text is compared in bounded time, and a long one is said to be cut", () => {
    const name = language === "java" ? "A.java" : "a.ts";
    const works = [
      "{",
      "}",
      "(",
      "a+",
      "/*",
      '"\\',
      "`\\",
      '"""',
      "import ",
      "class A{",
      "f(a,b);",
      " ",
      "\n",
      "@",
      "1.",
      "𝒳",
    ].flatMap((piece) =>
      ["a", "b"].map((id) => work(id + piece, sourceOf([{ name, text: piece.repeat(24_000 / piece.length) }]))),
    );
    const before = process.cpuUsage();
    expect(compareWorks({ works, collections: [], handedOut: [] }).cut).toContain("a(");
    expect(process.cpuUsage(before).user).toBeLessThan(10e6);
  });
});

test("layout, optional punctuation and modifiers change no phrase", () => {
  const plain = "class A { private a: number = b + c * 2; f(x) { if (x === this.a) return g(x, 1, 'y'); } }";
  const other =
    'export class B {\n d = e + f * 2\n h(y): void {\n if (y == this.d!) { // why\n return k(y, 1, "z",) } } }';
  expect(hashesOf(other)).toEqual(hashesOf(plain));
  expect(hashesOf(plain.replace("g(x", "g(w"))).not.toEqual(hashesOf(plain));
});

test.each([
  ["for (;;) { a.get(); }", "while (true) { a.get(); }"],
  ["for (; a < b; ) a++;", "while (a < b) a++;"],
  ["const a: Map<Node, { b: number }[]> | null = g(x);", "const a = g(x);"],
  ["let a: Node\n g(a, x)", "let a; g(a, x);"],
])("%s has the phrases of %s", (one, other) => {
  const [left, right] = [one, other].map((body) => hashesOf(`function f(x) { ${body} return x + 1; }`));
  expect(left).toEqual(right);
});

test("the types of fields, parameters and results change no phrase, but a condition's colon stays", () => {
  const typed =
    "class A { a: Set<B> = g(1, 2)\n b?: B\n c = d ? e : 1 + 2; f(x: B[], y: () => B): B | null { g(y); } }";
  const bare = "class A { a = g(1, 2); b; c = d ? e : 1 + 2; f(x, y) { g(y); } }";
  expect(hashesOf(typed)).toEqual(hashesOf(bare));
  expect(hashesOf(bare.replace("1 + 2", "1 + 3"))).not.toEqual(hashesOf(bare));
});

test("an edited copy of something rare is in the top ten of a class with many pairs that are alike by chance", () => {
  const rare = loadExamples("lazy-set").references.find(({ source }) => languageOf(source) === "typescript")!.source;
  const edited = `${disguise(rare)}\nfunction unused(a, b) { while (a > b) { a -= b * 3; b = (b + 7) % a; } return a ^ b; }`;
  const works = [...makeUpClass("bounded-buffer", "typescript", 1, 298, 0).works, work("a", rare), work("b", edited)];
  expect(rankOf(compareWorks({ works, collections: [], handedOut: [] }).pairs, ["a", "b"])).toBeLessThanOrEqual(10);
});
