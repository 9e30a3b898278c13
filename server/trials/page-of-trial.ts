import { pageOf, type Page } from "../support/paging.ts";
import type { TrialView } from "./read-trial.ts";

const PAGE_SIZE = 50;

/** Its `rows` are one page's. The solutions come first, and then the students whose score would change. */
export interface PagedTrial extends TrialView {
  page: Page;
  /** How the scores of students' work compare so far. Null if the trial has none. */
  students: { higher: number; lower: number; same: number } | null;
}

export function pageOfTrial(trial: TrialView | null, number = 1): PagedTrial | null {
  if (!trial) return null;
  const students = trial.rows.filter(({ kind }) => kind === "student");
  const ordered = [
    ...trial.rows.filter(({ kind }) => kind !== "student"),
    ...students.filter(({ change }) => change),
    ...students.filter(({ change }) => !change),
  ];
  const moved = (sign: number): number =>
    students.filter(({ change }) => change !== null && Math.sign(change) === sign).length;
  return {
    ...trial,
    ...pageOf(ordered, number, PAGE_SIZE),
    students: students.length > 0 ? { higher: moved(1), lower: moved(-1), same: moved(0) } : null,
  };
}
