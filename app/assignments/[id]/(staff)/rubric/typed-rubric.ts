// A rubric as the form holds it, with points as they were typed.
import type { Criterion, Level, Question, Rubric } from "../../../../../server/marks/views.ts";

export type TypedLevel = Omit<Level, "points"> & { points: string };
export type TypedCriterion = Omit<Criterion, "points" | "levels"> & { points: string; levels: TypedLevel[] };

export interface TypedRubric {
  revision: number;
  criteria: TypedCriterion[];
  questions: Question[];
}

export function toTyped(rubric: Rubric): TypedRubric {
  const typed = <Item extends { points: number }>(item: Item): Omit<Item, "points"> & { points: string } => ({
    ...item,
    points: String(item.points),
  });
  return { ...rubric, criteria: rubric.criteria.map((one) => ({ ...typed(one), levels: one.levels.map(typed) })) };
}

export function toBody(rubric: TypedRubric): object {
  const sent = (item: { points: string }): object => ({ ...item, points: item.points ? Number(item.points) : null });
  return { ...rubric, criteria: rubric.criteria.map((one) => ({ ...sent(one), levels: one.levels.map(sent) })) };
}

export function moved<Item>(items: Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}
