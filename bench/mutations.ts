import ts from "#typescript";
import type { Prng } from "../grader/formats.ts";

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

const NUMBERS = ["0", "1", "2", "-1", "0.5", "NaN", "Infinity", "99999", "2 ** 31", "1e21"];
const OPERATOR_FAMILIES = [
  ["+", "-", "*", "/", "%", "**", "<<", ">>>", "&", "^"],
  ["<", "<=", ">", ">=", "===", "!=="],
  ["&&", "||"],
];
const WRAPPERS: ((statement: string) => string)[] = [
  () => ";",
  (statement) => `{ ${statement} ${statement} }`,
  (statement) => `try { ${statement} } catch {}`,
  (statement) => `try { throw 1; } catch { ${statement} } finally { console.log(this); }`,
  (statement) => `for (let turn = 0; turn < 3; turn++) { ${statement} }`,
  (statement) => `while (Math.PI) { ${statement} }`,
  (statement) => `[1, 2].forEach(() => { ${statement} });`,
  (statement) => `if (Math.random() < 0.5) { ${statement} }`,
];

/** Changes what the code does, in a way that usually still passes the type checker. */
export function mutateKeepingTypes(source: string, random: Prng): string {
  const pick = <T>(options: readonly T[]): T => options[random.below(options.length)];
  const nodes = nodesOf(ts.createSourceFile("mutant.ts", source, ts.ScriptTarget.ES2023, true));
  const familyOf = (node: ts.Node): string[] | undefined =>
    node.parent && ts.isBinaryExpression(node.parent) && node.parent.operatorToken === node
      ? OPERATOR_FAMILIES.find((family) => family.includes(node.getText()))
      : undefined;
  const isOperand = (node: ts.Node): boolean =>
    node.parent !== undefined &&
    ((ts.isCallExpression(node.parent) && node.parent.expression !== node && ts.isExpression(node)) ||
      (ts.isBinaryExpression(node.parent) && node.parent.right === node) ||
      ts.isReturnStatement(node.parent));
  const [isTarget, rewrite] = pick<[(node: ts.Node) => boolean, (node: ts.Node) => string]>([
    [ts.isNumericLiteral, () => `(${pick(NUMBERS)})`],
    [(node) => familyOf(node) !== undefined, (node) => pick(familyOf(node)!)],
    [ts.isExpressionStatement, (node) => pick(WRAPPERS)(node.getText())],
    [isOperand, () => `(${pick([...NUMBERS, ...EXPRESSIONS])} as any)`],
    [
      (node) => node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword,
      (node) => `!${node.getText()}`,
    ],
  ]);
  const targets = nodes.filter(isTarget);
  if (targets.length === 0) return mutate(source, random);
  const target = pick(targets);
  return source.slice(0, target.getStart()) + rewrite(target) + source.slice(target.end);
}

const DEBRIS = [..."(){}[]<>`'\"\\#@?.,:;=*/\0\u2028\ud800", "${", "/*", "=>", "...", "\\u{", "class ", "import "];

/** Cuts a few characters out, and puts a stray token in. */
export function mutateText(source: string, random: Prng): string {
  const at = random.below(source.length);
  return source.slice(0, at) + DEBRIS[random.below(DEBRIS.length)] + source.slice(at + random.below(8));
}
