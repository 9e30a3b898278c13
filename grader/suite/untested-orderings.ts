import { filesOf, languageOf } from "../program/source-files.ts";
import { parseSubmission } from "../typescript/compile.ts";
import { namesWeakOrdering } from "../typescript/orderings.ts";
import type { Example } from "./examples.ts";
import { isUnderC11 } from "./memory-settings.ts";
import type { Suite } from "./suite.ts";

const JAVA_COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
const WEAK_JAVA_METHODS = [
  "[gs]et(Acquire|Release|Opaque|Plain)",
  "lazySet",
  "weakCompareAndSet(Plain|Acquire|Release)?",
  "(compareAndExchange|getAnd(Set|Add|Bitwise\\w+))(Acquire|Release)",
  "(acquire|release|loadLoad|storeStore)Fence",
];
const WEAK_JAVA_CALL = new RegExp(`\\b(${WEAK_JAVA_METHODS.join("|")})\\s*\\(`);

function usesWeakOrdering({ source }: Example): boolean {
  const files = filesOf(source);
  return languageOf(source) === "java"
    ? files.some(({ text }) => WEAK_JAVA_CALL.test(text.replace(JAVA_COMMENT_OR_LITERAL, " ")))
    : parseSubmission(files).some(namesWeakOrdering);
}

/** Warns of a suite that would accept any ordering, although its references choose theirs. They must compile. */
export function findUntestedOrderings({ tests }: Suite, references: Example[]): string[] {
  const weak = tests.some(isUnderC11) ? undefined : references.find(usesWeakOrdering);
  if (!weak) return [];
  return [
    `${weak.file} uses an ordering weaker than seq_cst, but no test has memory: c11, so one that is too weak would pass. Add such a test.`,
  ];
}
