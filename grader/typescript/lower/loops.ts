import ts from "#typescript";
import { costOf } from "../../program/cost.ts";
import type { Operand } from "../../program/program.ts";
import { unsupportedSyntax } from "../advice.ts";
import type { Builder } from "./builder.ts";
import { lowerExpression } from "./expressions.ts";
import { openScope, renewScope } from "./names.ts";
import { assignTo, declarePattern } from "./patterns.ts";
import { lowerDeclarations, lowerStatement } from "./statements.ts";

export function lowerLoop(b: Builder, node: ts.IterationStatement, labels: string[]): void {
  const end = b.newBlock();
  const continueWhile = (condition?: ts.Expression): void => {
    if (condition) b.jumpIf(lowerExpression(b, condition), false, end);
  };
  const repeat = (beforeBody: () => void, afterBody?: () => void): void => {
    const head = b.newBlock();
    const next = b.newBlock();
    b.fallInto(head);
    beforeBody();
    b.enclosures.push({ kind: "loop", labels, breakTo: end, continueTo: next });
    lowerStatement(b, node.statement);
    b.enclosures.pop();
    b.fallInto(next);
    afterBody?.();
    b.emit("loop", [], node, costOf(b.blocks.slice(head)));
    b.jump(head, end);
  };

  if (ts.isWhileStatement(node)) repeat(() => continueWhile(node.expression));
  else if (ts.isDoStatement(node))
    repeat(
      () => undefined,
      () => continueWhile(node.expression),
    );
  else if (ts.isForStatement(node)) {
    const { initializer, condition, incrementor } = node;
    openScope(b, node);
    if (initializer && ts.isVariableDeclarationList(initializer)) lowerDeclarations(b, initializer);
    else if (initializer) lowerExpression(b, initializer);
    renewScope(b, node);
    repeat(
      () => continueWhile(condition),
      () => {
        renewScope(b, node);
        if (incrementor) lowerExpression(b, incrementor);
      },
    );
  } else if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    if (ts.isForOfStatement(node) && node.awaitModifier)
      b.unit.reject(node.awaitModifier, unsupportedSyntax(node.awaitModifier));
    // The subject already sees the loop's variables, without their values.
    openScope(b, node);
    const subject = lowerExpression(b, node.expression);
    const source = b.callLibrary(ts.isForOfStatement(node) ? "iterate" : "iterateKeys", [subject], node.expression);
    const index = b.copy(b.value(0));
    repeat(() => {
      const item = b.callLibrary("nextItem", [source, index], node.expression);
      b.jumpIf(b.operator("===", [item, b.unit.literal({ kind: "hole" })]), true, end);
      b.move(index, b.operator("+", [index, b.value(1)]));
      openScope(b, node);
      bindItem(b, node.initializer, item);
    });
  }
}

function bindItem(b: Builder, target: ts.ForInitializer, item: Operand): void {
  if (!ts.isVariableDeclarationList(target)) assignTo(b, target, () => item);
  else if (target.flags & ts.NodeFlags.Using) b.unit.reject(target, unsupportedSyntax(target));
  else for (const { name } of target.declarations) declarePattern(b, name, item);
}
