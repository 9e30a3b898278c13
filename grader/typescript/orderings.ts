// Finds memory orderings in a solution by syntax alone.
import ts from "#typescript";
import { ORDERINGS, type Ordering } from "../support/check-names.ts";

/** A call of `fence`, or of a method that is named like one of an atomic's. */
export interface OrderedCall {
  call: ts.CallExpression;
  /** A read takes only the acquiring half of an ordering, and a write only the releasing half. */
  halves: "acquire" | "release" | "both";
  ordering: Ordering;
  /** The last argument, if it spells out the ordering. */
  literal?: ts.StringLiteralLike;
}

const READS = /^(get|getReference|getStamp|isMarked)$/;
const UPDATES = /^(compareAndSet|attemptMark|getAnd(Set|Add|Increment|Decrement)|(add|increment|decrement)AndGet)$/;

function halvesOf(callee: ts.Expression): OrderedCall["halves"] | undefined {
  if (!ts.isPropertyAccessExpression(callee)) return callee.getText() === "fence" ? "both" : undefined;
  const { text } = callee.name;
  return READS.test(text) ? "acquire" : text === "set" ? "release" : UPDATES.test(text) ? "both" : undefined;
}

export function orderedCallAt(node: ts.Node): OrderedCall | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const halves = halvesOf(node.expression);
  if (!halves) return undefined;
  const last = node.arguments.at(-1);
  const literal = last && ts.isStringLiteralLike(last) ? last : undefined;
  const ordering = ORDERINGS.find((name) => name === literal?.text);
  return ordering ? { call: node, halves, ordering, literal } : { call: node, halves, ordering: "seq_cst" };
}

/** The orderings that promise less for this call, with none in between. */
export function nextWeaker({ halves, ordering }: OrderedCall): Ordering[] {
  if (ordering === "seq_cst") return [halves === "both" ? "acq_rel" : halves];
  if (ordering === "acq_rel") return halves === "both" ? ["acquire", "release"] : ["relaxed"];
  return ordering === "relaxed" ? [] : ["relaxed"];
}

export function namesWeakOrdering(node: ts.Node): boolean {
  const ordering = orderedCallAt(node)?.ordering ?? "seq_cst";
  return ordering !== "seq_cst" || (ts.forEachChild(node, namesWeakOrdering) ?? false);
}
