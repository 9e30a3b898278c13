import ts from "#typescript";
import { NONE, type Operand } from "../../program/program.ts";
import { unsupportedSyntax } from "../advice.ts";
import { hasModifier } from "../library.ts";
import { isTypeOnly } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { declareClass } from "./classes.ts";
import { lowerExpression, lowerKey } from "./expressions.ts";
import { lowerBreak, lowerReturn, lowerTry } from "./jumps.ts";
import { lowerLoop } from "./loops.ts";
import { openScope } from "./names.ts";
import { declarePattern } from "./patterns.ts";

function lowerStatements(b: Builder, statements: readonly ts.Statement[]): void {
  for (const statement of statements) lowerStatement(b, statement);
}

export function lowerStatement(b: Builder, node: ts.Statement, labels: string[] = []): void {
  b.scoped(() => {
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword))
      b.unit.reject(node, "declare is not supported. Give the declaration a value or a body.");
    else if (isDeclarationWithoutBlock(node))
      b.unit.reject(node, "A declaration cannot stand alone after if, else, a loop or a label. Put it in braces.");
    else if (
      isTypeOnly(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isEmptyStatement(node) ||
      ts.isDebuggerStatement(node)
    )
      return;
    else if (ts.isExpressionStatement(node)) lowerExpression(b, node.expression);
    else if (ts.isVariableStatement(node)) lowerDeclarations(b, node.declarationList);
    else if (ts.isBlock(node)) lowerBlock(b, node);
    else if (ts.isIfStatement(node)) lowerIf(b, node);
    else if (ts.isIterationStatement(node, false)) lowerLoop(b, node, labels);
    else if (ts.isLabeledStatement(node)) lowerLabelled(b, node, labels);
    else if (ts.isSwitchStatement(node)) lowerSwitch(b, node);
    else if (ts.isBreakOrContinueStatement(node)) lowerBreak(b, node);
    else if (ts.isReturnStatement(node)) lowerReturn(b, node);
    else if (ts.isTryStatement(node)) lowerTry(b, node);
    else if (ts.isThrowStatement(node)) b.emit("throw", [lowerExpression(b, node.expression)], node);
    else if (ts.isEnumDeclaration(node)) lowerEnum(b, node);
    else if (ts.isClassDeclaration(node) && ts.isSourceFile(node.parent)) declareClass(b, node);
    else b.unit.reject(node, unsupportedSyntax(node));
  });
}

/** A syntax error in JavaScript, but one that `@ts-ignore` can hide. Its name would have no scope to live in. */
function isDeclarationWithoutBlock(node: ts.Statement): boolean {
  const { parent } = node;
  if (!ts.isIfStatement(parent) && !ts.isIterationStatement(parent, false) && !ts.isLabeledStatement(parent))
    return false;
  if (ts.isVariableStatement(node)) return (node.declarationList.flags & ts.NodeFlags.BlockScoped) !== 0;
  return ts.isFunctionDeclaration(node) || ts.isEnumDeclaration(node);
}

function lowerBlock(b: Builder, node: ts.Block): void {
  openScope(b, node);
  lowerStatements(b, node.statements);
}

export function lowerDeclarations(b: Builder, list: ts.VariableDeclarationList): void {
  if (list.flags & ts.NodeFlags.Using) b.unit.reject(list, unsupportedSyntax(list));
  for (const { name, initializer } of list.declarations) {
    if (initializer) declarePattern(b, name, lowerExpression(b, initializer));
    else if (list.flags & ts.NodeFlags.BlockScoped) declarePattern(b, name, b.value(undefined));
  }
}

function lowerIf(b: Builder, { expression, thenStatement, elseStatement }: ts.IfStatement): void {
  const isForInterrupts = b.unit.inLibrary(expression) && expression.getText().startsWith("$canBeInterrupted()");
  if (isForInterrupts && !b.unit.canBeInterrupted) return;
  const otherwise = elseStatement && ((): void => lowerStatement(b, elseStatement));
  b.choose(lowerExpression(b, expression), () => lowerStatement(b, thenStatement), otherwise);
}

function lowerLabelled(b: Builder, node: ts.LabeledStatement, outerLabels: string[]): void {
  const labels = [...outerLabels, node.label.text];
  const end = b.newBlock();
  b.enclosures.push({ kind: "label", labels, breakTo: end, continueTo: NONE });
  lowerStatement(b, node.statement, labels);
  b.enclosures.pop();
  b.fallInto(end);
}

function lowerSwitch(b: Builder, node: ts.SwitchStatement): void {
  const { clauses } = node.caseBlock;
  const value = lowerExpression(b, node.expression);
  openScope(b, node.caseBlock);
  const entries = clauses.map(() => b.newBlock());
  const end = b.newBlock();
  clauses.forEach((clause, index) => {
    if (ts.isCaseClause(clause))
      b.jumpIf(b.operator("===", [value, lowerExpression(b, clause.expression)]), true, entries[index]);
  });
  b.jump(entries[clauses.findIndex(ts.isDefaultClause)] ?? end);
  b.enclosures.push({ kind: "switch", labels: [], breakTo: end, continueTo: NONE });
  clauses.forEach((clause, index) => {
    b.fallInto(entries[index]);
    lowerStatements(b, clause.statements);
  });
  b.enclosures.pop();
  b.fallInto(end);
}

function lowerEnum(b: Builder, node: ts.EnumDeclaration): void {
  const binding = b.scopes.bindingOf.get(node.name);
  if (binding?.declaration !== node)
    b.unit.reject(node.name, `${node.name.text} is declared twice. Put all its members in one enum.`);
  const record = b.emit("newRecord", [], node);
  declarePattern(b, node.name, record);
  let previous: Operand = b.value(-1);
  for (const member of node.members) {
    previous = member.initializer ? lowerExpression(b, member.initializer) : b.operator("+", [previous, b.value(1)]);
    b.callLibrary("addEnumMember", [record, lowerKey(b, member.name), previous], member);
  }
}
