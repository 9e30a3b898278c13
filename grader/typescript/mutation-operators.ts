// The slips that students make, as edits to a correct solution. They go by syntax alone: the compiler weeds out the rest.
import ts from "#typescript";
import { shortened } from "../support/phrases.ts";
import { hasModifier } from "./library.ts";
import { nextWeaker, orderedCallAt } from "./orderings.ts";

/** Puts `text` in place of the source from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Mutation {
  description: string;
  /** In the order of the source. They do not overlap. */
  edits: Edit[];
}

export type MutationOperator = (node: ts.Node) => Mutation[];

/** One that a small scenario can exhaust, and one that only a long run can. */
export const RETRY_CAPS = [3, 50];
export const SIZE_CAP = 8;

/** No correct solution depends on a call of these. */
const INESSENTIAL = /^(pause|sleep|assert|console\.\w+)\(/;

const replace = (node: ts.Node, text: string): Edit => ({ start: node.getStart(), end: node.end, text });
const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
const quoted = (node: ts.Node): string => `\`${shortened(node.getText().replace(/\s+/g, " "), 60)}\``;

function isEssential(statement: ts.Node): boolean {
  return !(ts.isExpressionStatement(statement) && INESSENTIAL.test(statement.getText()));
}

function methodCalled(node: ts.Node): { target: string; name: ts.MemberName; args: string[] } | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { expression, name } = node.expression;
  return { target: expression.getText(), name, args: node.arguments.map((argument) => argument.getText()) };
}

/** A name that hides none of the source's own. */
function freshName(node: ts.Node, name: string): string {
  return new RegExp(`\\b${name}\\b`).test(node.getSourceFile().text) ? freshName(node, `${name}_`) : name;
}

const dropStatement: MutationOperator = (node) => {
  const isDroppable =
    ts.isExpressionStatement(node) ||
    (ts.isIfStatement(node) && !node.elseStatement) ||
    ts.isWhileStatement(node) ||
    ts.isForStatement(node) ||
    ts.isForOfStatement(node);
  if (!isDroppable || !isEssential(node)) return [];
  return [{ description: `${quoted(node)} is dropped`, edits: [replace(node, ts.isBlock(node.parent) ? "" : "{}")] }];
};

const swapStatements: MutationOperator = (node) => {
  // No other thread runs during a constructor, so the order there is no matter of concurrency.
  if (!node.parent || !ts.isBlock(node.parent) || ts.findAncestor(node, ts.isConstructorDeclaration)) return [];
  const { statements } = node.parent;
  const next = statements[statements.indexOf(node as ts.Statement) + 1];
  // To move a statement behind a jump is to drop it.
  if (!next || ts.isReturnStatement(next) || ts.isBreakOrContinueStatement(next) || ts.isThrowStatement(next))
    return [];
  if (![node, next].every((statement) => isEssential(statement) && touchesMemory(statement))) return [];
  const ended = (statement: ts.Node): string => statement.getText().replace(/[^;}]$/, "$&;");
  return [
    {
      description: `${quoted(node)} changes places with the next statement`,
      edits: [replace(node, ended(next)), replace(next, ended(node))],
    },
  ];
};

function touchesMemory(node: ts.Node): boolean {
  // To declare a function is not to run it.
  if (ts.isFunctionDeclaration(node) || (ts.isFunctionLike(node) && ts.isVariableDeclaration(node.parent)))
    return false;
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return true;
  if (ts.isCallExpression(node) && !/^thread(Id|Count)\(/.test(node.getText())) return true;
  return ts.forEachChild(node, touchesMemory) ?? false;
}

/** Each gives the text of a call on one atomic. */
type Accessors = Record<"get" | "set", (...args: (string | undefined)[]) => string>;

const splitAtomic: MutationOperator = (node) => {
  const call = methodCalled(node);
  if (!call) return [];
  const { target, name } = call;
  // Both halves keep the ordering, so that the mutant has only one slip.
  const order = orderedCallAt(node)?.literal ? call.args.slice(-1) : [];
  const args = call.args.slice(0, call.args.length - order.length);
  const atomic: Accessors = {
    get: (...index) => `${target}.get(${[...index, ...order].join(", ")})`,
    set: (...operands) => `${target}.set(${[...operands, ...order].join(", ")})`,
  };
  const old = freshName(node, "old");
  const text =
    name.text === "compareAndSet" ? checkThenSet(atomic, args, old) : getThenSet(atomic, name.text, args, old);
  if (!text) return [];
  return [{ description: `\`${name.text}\` becomes a \`get\` and then a \`set\``, edits: [replace(node, text)] }];
};

function checkThenSet({ get, set }: Accessors, args: string[], old: string): string {
  if (args.length === 4) {
    const [expected, value, expectedTag, tag] = args;
    const matches = `((${old}) => ${old}[0] === (${expected}) && ${old}[1] === (${expectedTag}))(${get()})`;
    return `(${matches} && (${set(value, tag)}, true))`;
  }
  const index = args.slice(0, -2);
  const [expected, value] = args.slice(-2);
  return `(${get(...index)} === (${expected}) && (${set(...index, value)}, true))`;
}

function getThenSet({ get, set }: Accessors, method: string, args: string[], old: string): string | undefined {
  const change = /^(?:getAnd(Set|Add|Increment|Decrement)|(add|increment|decrement)AndGet)$/.exec(method);
  if (!change) return undefined;
  const [index, operand] = [args.slice(0, -1), args.at(-1)];
  const values: Record<string, string | undefined> = {
    set: operand,
    add: `${old} + (${operand})`,
    increment: `${old} + 1`,
    decrement: `${old} - 1`,
  };
  const value = values[(change[1] ?? change[2]).toLowerCase()];
  return `((${old}) => (${set(...index, value)}, ${change[1] ? old : value}))(${get(...index)})`;
}

/** Where a call names no ordering, it gets one. That compiles only if the call is an atomic's, and had none in a variable. */
export const weakenOrdering: MutationOperator = (node) => {
  const found = orderedCallAt(node);
  if (!found) return [];
  const { call, ordering, literal } = found;
  const last = call.arguments.at(-1);
  return nextWeaker(found).map((weaker) => {
    const text = `"${weaker}"`;
    const edit = literal ? replace(literal, text) : last ? insert(last.end, `, ${text}`) : insert(call.end - 1, text);
    return { description: `\`${ordering}\` becomes \`${weaker}\` in ${quoted(call)}`, edits: [edit] };
  });
};

const whileToIf: MutationOperator = (node) => {
  if (!ts.isWhileStatement(node)) return [];
  const start = node.getStart();
  const edits = [{ start, end: start + "while".length, text: "if" }];
  // TypeScript refuses an `if` whose body is a lone semicolon.
  if (ts.isEmptyStatement(node.statement)) edits.push(replace(node.statement, "{}"));
  return [{ description: "`while` becomes `if`", edits }];
};

const wakeOne: MutationOperator = (node) => {
  const name = methodCalled(node)?.name;
  if (!name || !/^(signal|notify)All$/.test(name.text)) return [];
  const one = name.text.replace("All", "");
  return [{ description: `\`${name.text}\` becomes \`${one}\``, edits: [replace(name, one)] }];
};

/** Both keep a thread and its `Task`, so that the code around them still compiles. */
const loseParallelism: MutationOperator = (node) => {
  if (!ts.isCallExpression(node) || node.expression.getText() !== "spawn" || node.arguments.length !== 1) return [];
  const [result, task] = [freshName(node, "result"), freshName(node, "task")];
  const inline = `((${result}) => spawn(() => ${result}))((${node.arguments[0].getText()})())`;
  const joined = `((${task}) => (${task}.join(), ${task}))(${node.getText()})`;
  return [
    { description: "the body of `spawn` runs in the calling thread", edits: [replace(node, inline)] },
    { description: "the thread is joined as soon as it is started", edits: [replace(node, joined)] },
  ];
};

const capLoop: MutationOperator = (node) => {
  if (!ts.isWhileStatement(node) && !ts.isDoStatement(node) && !ts.isForStatement(node)) return [];
  const condition = ts.isForStatement(node) ? node.condition : node.expression;
  const isEndless = !condition || condition.kind === ts.SyntaxKind.TrueKeyword;
  const isCounted = !isEndless && ts.isForStatement(node) && node.incrementor !== undefined;
  const whole = ts.isLabeledStatement(node.parent) ? node.parent : node;
  const turns = freshName(node, "turns");
  const [open, close] = ts.isBlock(whole.parent) ? ["", ""] : ["{ ", " }"];
  return (isCounted ? [SIZE_CAP] : RETRY_CAPS).map((cap) => {
    const hasTurnsLeft = ts.isDoStatement(node) ? `++${turns} < ${cap}` : `${turns}++ < ${cap}`;
    const secondSemicolon = node.getChildren().findLast(({ kind }) => kind === ts.SyntaxKind.SemicolonToken);
    return {
      description: `the loop gives up after ${cap} turns`,
      edits: [
        insert(whole.getStart(), `${open}let ${turns} = 0; `),
        condition
          ? replace(condition, isEndless ? hasTurnsLeft : `(${condition.getText()}) && ${hasTurnsLeft}`)
          : insert(secondSemicolon!.getStart(), ` ${hasTurnsLeft}`),
        insert(whole.end, (isEndless ? returnAfter(whole) : "") + close),
      ],
    };
  });
};

/** A function that ended with an endless loop needs something to return once that loop can end. */
function returnAfter(loop: ts.Statement): string {
  const { parent: body } = loop;
  if (!ts.isBlock(body) || body.statements.at(-1) !== loop || !ts.isFunctionLike(body.parent)) return "";
  const type = body.parent.type?.getText() ?? "";
  const value = type === "boolean" ? "false" : type === "number" ? "0" : /\| null$/.test(type) ? "null" : undefined;
  return value ? ` return ${value};` : "";
}

const capSize: MutationOperator = (node) => {
  if (!isSize(node) || ts.isNumericLiteral(node)) return [];
  const edit = replace(node, `Math.min(${node.getText()}, ${SIZE_CAP})`);
  return [{ description: `the size ${quoted(node)} is capped at ${SIZE_CAP}`, edits: [edit] }];
};

/** The `n` of `new Array(n)`, `new AtomicIntArray(n)` or `{ length: n }`. */
function isSize(node: ts.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && parent.name.getText() === "length";
  return ts.isNewExpression(parent) && parent.arguments?.[0] === node && /Array$/.test(parent.expression.getText());
}

const capParameter: MutationOperator = (node) => {
  if (!ts.isParameter(node) || node.type?.kind !== ts.SyntaxKind.NumberKeyword) return [];
  const { parent } = node;
  if (!isEntry(parent) || !parent.body) return [];
  const name = node.name.getText();
  const field = ts.isParameterPropertyDeclaration(node, parent) ? `this.${name} = ` : "";
  const edit = insert(parent.body.getStart() + 1, ` ${field}${name} = Math.min(${name}, ${SIZE_CAP});`);
  return [{ description: `\`${name}\` is capped at ${SIZE_CAP}`, edits: [edit] }];
};

/** Where tests give a solution its sizes: the tested class's constructor, or a function that a driver can import. */
function isEntry(node: ts.Node): node is ts.ConstructorDeclaration | ts.FunctionDeclaration {
  if (ts.isConstructorDeclaration(node)) return hasModifier(node.parent, ts.SyntaxKind.DefaultKeyword);
  return ts.isFunctionDeclaration(node) && hasModifier(node, ts.SyntaxKind.ExportKeyword);
}

/** Without `weakenOrdering`, whose mutants only a test under C11 can tell from the original. */
export const MUTATION_OPERATORS: readonly MutationOperator[] = [
  dropStatement,
  swapStatements,
  splitAtomic,
  whileToIf,
  wakeOne,
  loseParallelism,
  capLoop,
  capSize,
  capParameter,
];
