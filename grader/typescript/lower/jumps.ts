import ts from "#typescript";
import { NONE, type Operand } from "../../program/program.ts";
import { ONE_SUPER_CALL } from "../advice.ts";
import { superCallOf } from "../scopes.ts";
import type { Builder, Enclosure } from "./builder.ts";
import { lowerExpression } from "./expressions.ts";
import { openScope } from "./names.ts";
import { declarePattern } from "./patterns.ts";
import { lowerStatement } from "./statements.ts";

type Finally = Extract<Enclosure, { kind: "finally" }>;

/** Runs the `finally` block, and then `continuation`, which is lowered after that block. */
function enterFinally(b: Builder, enclosure: Finally, value: Operand, continuation: () => void): void {
  b.move(enclosure.value, value);
  b.move(enclosure.route, b.value(enclosure.continuations.push(continuation) - 1));
  b.jump(enclosure.entry);
}

/** Leaves every enclosure from `depth` on, through their `finally` blocks, and then lowers `arrive`. */
function leave(b: Builder, depth: number, value: Operand, arrive: (value: Operand) => void): void {
  const innermost = b.enclosures.slice(depth).findLast((enclosure) => enclosure.kind === "finally");
  if (innermost) enterFinally(b, innermost, value, () => leave(b, depth, innermost.value, arrive));
  else arrive(value);
}

export function lowerReturn(b: Builder, node: ts.ReturnStatement): void {
  if (ts.isSourceFile(b.node)) b.unit.reject(node, "return can be used only inside a function.", b.unit.fallbacks);
  if (node.expression && ts.isConstructorDeclaration(b.node)) {
    b.unit.reject(node, "Returning a value from a constructor is not supported. Use a static method.");
  }
  if (node.pos < (superCallOf(b.node)?.pos ?? 0)) b.unit.reject(node, ONE_SUPER_CALL);
  const result = node.expression ? lowerExpression(b, node.expression) : b.value(undefined);
  leave(b, 0, result, (value) => b.end({ kind: "return", value }));
}

export function lowerBreak(b: Builder, node: ts.BreakOrContinueStatement): void {
  const isBreak = ts.isBreakStatement(node);
  const depth = b.enclosures.findLastIndex((enclosure) => {
    if (enclosure.kind === "finally" || (!isBreak && enclosure.kind !== "loop")) return false;
    return node.label ? enclosure.labels.includes(node.label.text) : enclosure.kind !== "label";
  });
  const target = b.enclosures[depth];
  if (depth === NONE || target.kind === "finally")
    b.unit.reject(node, "There is no loop or label to go to here.", b.unit.fallbacks);
  else leave(b, depth, b.value(undefined), () => b.jump(isBreak ? target.breakTo : target.continueTo));
}

/** Lowers `body` so that what it throws goes to the block that is returned. */
function guarded(b: Builder, body: () => void): number {
  const outer = b.handler;
  const handler = (b.handler = b.newBlock());
  b.fallInto(b.newBlock());
  body();
  b.handler = outer;
  b.fallInto(b.newBlock());
  return handler;
}

function lowerTryCatch(b: Builder, { tryBlock, catchClause }: ts.TryStatement): void {
  if (!catchClause) return lowerStatement(b, tryBlock);
  const end = b.newBlock();
  b.jump(
    end,
    guarded(b, () => lowerStatement(b, tryBlock)),
  );
  const error = b.emit("caught", []);
  openScope(b, catchClause);
  if (catchClause.variableDeclaration) declarePattern(b, catchClause.variableDeclaration.name, error);
  lowerStatement(b, catchClause.block);
  b.fallInto(end);
}

export function lowerTry(b: Builder, node: ts.TryStatement): void {
  if (!node.finallyBlock) return lowerTryCatch(b, node);
  const enclosure: Finally = {
    kind: "finally",
    entry: b.newBlock(),
    route: b.register(),
    value: b.register(),
    continuations: [],
  };
  const end = b.newBlock();
  b.enclosures.push(enclosure);
  const handler = guarded(b, () => lowerTryCatch(b, node));
  b.enclosures.pop();
  enterFinally(b, enclosure, b.value(undefined), () => b.jump(end));

  b.start(handler);
  enterFinally(b, enclosure, b.emit("caught", []), () => b.emit("rethrow", [enclosure.value]));

  b.start(enclosure.entry);
  lowerStatement(b, node.finallyBlock);
  enclosure.continuations.forEach((continuation, route) => {
    b.choose(b.operator("===", [enclosure.route, b.value(route)]), continuation);
  });
  b.end({ kind: "return", value: b.value(undefined) }, end);
}
