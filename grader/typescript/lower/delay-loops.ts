import ts from "#typescript";
import { isBoxed, unwrap, type Binding } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { meaningOf } from "./names.ts";

const ARITHMETIC = ["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>"];

/**
 * Whether the loop only counts up or down to a bound, and pauses: `for (let i = 0; i < delay; i++) pause()`.
 * That is `sleep(delay)` written out, and is compiled as such, so that a growing delay costs no time and no states.
 */
export function isDelayLoop(b: Builder, { initializer, condition, incrementor, statement }: ts.ForStatement): boolean {
  const [counter, ...others] = initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations : [];
  const binding = counter && others.length === 0 ? b.scopes.bindingOf.get(counter.name) : undefined;
  if (binding?.kind !== "let" || !b.unit.hasType(counter.name, ts.TypeFlags.NumberLike)) return false;
  if (!condition || !ts.isBinaryExpression(condition) || !incrementor) return false;
  if (!ts.isPostfixUnaryExpression(incrementor) && !ts.isPrefixUnaryExpression(incrementor)) return false;

  const isCounter = (node: ts.Expression): boolean => b.scopes.bindingOf.get(node) === binding;
  const direction = `${condition.operatorToken.getText()[0]}${ts.tokenToString(incrementor.operator)}`;
  return (
    /^[<>]=?$/.test(condition.operatorToken.getText()) &&
    (direction === "<++" || direction === ">--") &&
    isCounter(condition.left) &&
    isCounter(incrementor.operand) &&
    isSteady(b, condition.right, binding) &&
    onlyPauses(b, statement)
  );
}

/** Arithmetic on numbers that neither the loop nor another thread can change. */
function isSteady(b: Builder, expression: ts.Expression, counter: Binding): boolean {
  const node = unwrap(expression);
  if (ts.isBinaryExpression(node)) {
    return (
      ARITHMETIC.includes(node.operatorToken.getText()) &&
      [node.left, node.right].every((side) => isSteady(b, side, counter))
    );
  }
  const binding = ts.isIdentifier(node) ? b.scopes.bindingOf.get(node) : undefined;
  if (!binding || binding === counter || !b.unit.hasType(node, ts.TypeFlags.NumberLike))
    return ts.isNumericLiteral(node);
  return binding.kind === "const" || !(binding.isTopLevel || isBoxed(binding));
}

function onlyPauses(b: Builder, node: ts.Statement): boolean {
  if (ts.isBlock(node)) return node.statements.every((inner) => onlyPauses(b, inner));
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return ts.isEmptyStatement(node);
  const meaning = meaningOf(b.unit, node.expression.expression);
  const isHint = meaning?.kind === "import" && (meaning.name === "pause" || meaning.name === "sleep");
  return isHint && node.expression.arguments.every(ts.isNumericLiteral);
}
