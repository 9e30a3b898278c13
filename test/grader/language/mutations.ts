import ts from "typescript";
import type { Prng } from "../../../grader/runtime/prng.ts";

const EXPRESSIONS = [
  "this",
  "null",
  "undefined",
  "-1",
  "0.5",
  "1e9",
  "'text'",
  "[]",
  "[, 1]",
  "({})",
  "(() => this)",
  "super.x",
  "super()",
  "new Map()",
  "Symbol()",
  "Math",
  "Error",
  "this.#none",
  "[].pop",
  "new Set([1]).values()",
  "Object.freeze([])",
  "({ a = 1 })",
  "[...this]",
  "#none",
  "arguments",
  "new this",
  "Array()",
  "Object.freeze()",
];
const STATEMENTS = [
  "break;",
  "continue none;",
  "return;",
  "return this;",
  "throw this;",
  "super();",
  "const lone;",
  "var { };",
  "let early = early;",
  "function twice() {} function twice() {}",
  "class Inner {}",
  "enum Inner { A = A, 1 }",
  "for (const a, b of this);",
  "for (this.x in this);",
  "[...this.x, this.y] = 'ab';",
  "export const x = 1;",
  "import 'interleave';",
  "delete this.length;",
  "1++;",
  "({ m() {} } = this);",
  "if (1) function lone() {}",
  "if (1) let lone = () => lone;",
  "static {}",
];

function nodesOf(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** Replaces one expression, name, statement or member, with no regard for types. The result usually still parses. */
export function mutate(source: string, random: Prng): string {
  const pick = <T>(options: T[]): T => options[random.below(options.length)];
  const nodes = nodesOf(ts.createSourceFile("mutant.ts", source, ts.ScriptTarget.ES2023, true)).filter(
    (node) => !ts.findAncestor(node, ts.isImportDeclaration),
  );
  const [isTarget, strangers] = pick<[(node: ts.Node) => boolean, string[]]>([
    [ts.isExpression, EXPRESSIONS],
    [ts.isPropertyAccessExpression, EXPRESSIONS],
    [ts.isNumericLiteral, EXPRESSIONS],
    [ts.isIdentifier, ["length", "get", "undefined"]],
    [(node) => ts.isStatement(node) && !ts.isSourceFile(node.parent), STATEMENTS],
    [
      ts.isClassElement,
      ["", "static { this.x = 1; }", "get x(a) {}", "constructor(...[a], b) {}", "[1] = 2;", "#none;"],
    ],
  ]);
  const targets = nodes.filter(isTarget);
  if (targets.length === 0) return source;
  const target = pick(targets);
  return (
    source.slice(0, target.getStart()) +
    (random.below(2) ? pick(strangers) : pick(targets).getText()) +
    source.slice(target.end)
  );
}
