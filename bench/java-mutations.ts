// Mutants of Java, made from its text. Most of them still compile.
import type { Prng } from "../grader/formats.ts";
import { mutateText } from "./mutations.ts";

const FAMILIES = [
  ["+", "-", "*", "/", "%", "<<", ">>>", "&", "^"],
  ["<", "<=", ">", ">=", "==", "!="],
  ["&&", "||"],
  ["true", "false"],
  ["int", "long", "Integer"],
  ["final", "volatile", "static", ""],
  ["private", "public", "static", "synchronized"],
  ["while", "if"],
];
const NUMBERS = [
  "0",
  "1",
  "-1",
  "128",
  "99999",
  "'a'",
  "Integer.MIN_VALUE",
  "0x7fffffff",
  "(int) 1e21",
  "(int) (0.0 / 0)",
];
/** `$` is the statement. */
const WRAPPERS = [
  ";",
  "{ $ $ }",
  "try { $ } catch (Throwable all) {}",
  "try { throw new Error(); } catch (Error all) { $ } finally { System.out.println(new int[0].clone()); }",
  "for (long turn = 0; turn < 3; turn++) { $ }",
  "while (Math.PI > Math.abs(1)) { $ }",
  'synchronized ("text") { $ }',
  "synchronized (Integer.valueOf(200)) { $ }",
  "((Runnable) () -> { $ }).run();",
  "new Object() { { $ } };",
  "{ class Late { static int n = 1 / (int) Math.floor(0.5); } if (Math.random() < 0.5) Late.n++; $ }",
  "{ enum Side { LEFT, RIGHT } switch (Side.values()[interleave.Threads.id() & 1]) { case LEFT: $ default: } }",
  "{ record Pair(Object a, double b) {} assert new Pair(null, 0).equals(new Pair(null, -0.0)) : new Pair(1, 2); $ }",
  "{ $ Object text = (Comparable<?>) (Object) new int[1][2]; }",
  "{ $ Thread.currentThread().interrupt(); }",
  "{ $ new Object().getClass().getMethods(); }",
];

export function mutateJava(text: string, random: Prng): string {
  const pick = <T>(options: readonly T[]): T => options[random.below(options.length)];
  const familiesOf = (token: string): string[][] => FAMILIES.filter((family) => family.includes(token));
  const replaceOne = (pattern: RegExp, rewrite: (old: string) => string, fits?: (old: string) => boolean): string => {
    const match = pick([...text.matchAll(pattern)].filter(([old]) => fits?.(old) ?? true));
    return match ? text.slice(0, match.index) + rewrite(match[0]) + text.slice(match.index + match[0].length) : text;
  };
  const wrap = (): string =>
    replaceOne(/(?<=^ {8,})[\w.[\]]+(?:\(.*\)| [-+]?= .*|\+\+|--);$/gm, (old) => pick(WRAPPERS).split("$").join(old));
  return pick([
    wrap,
    wrap,
    wrap,
    () =>
      replaceOne(
        /(?<= )\S+(?= )|\b(?:true|false)\b/g,
        (old) => pick(pick(familiesOf(old))),
        (old) => familiesOf(old).length > 0,
      ),
    () => replaceOne(/\b\d[\d_]*\b/g, () => `(${pick(NUMBERS)})`),
    () => replaceOne(/(?<== )new [\w<>]+\([^()]*\)(?=;)/g, () => "null"),
    () => mutateText(text, random),
  ])();
}
