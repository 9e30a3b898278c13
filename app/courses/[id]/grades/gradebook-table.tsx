"use client";

import { useSearchParams } from "next/navigation";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { matcherFor, sectionsOf } from "../../../../server/courses/find-people.ts";
import type { Gradebook } from "../../../../server/grades/gradebook.ts";
import { Empty } from "../../../_components/card.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { Link } from "../../../_components/link.tsx";
import { plural } from "../../../_lib/plural.ts";
import { GradebookRow, type Row } from "./gradebook-row.tsx";
import { SortHeading, type SortHeadingProps } from "./sort-heading.tsx";
import { directionOf, nextSort, sortRows } from "./sort-rows.ts";

interface Props extends Pick<Gradebook, "assignments" | "maxTotal"> {
  courseId: string;
  /** By name. */
  rows: Row[];
}

type View = Record<"search" | "section" | "sort", string>;

/** Stands for the students without a section. A section's own name is trimmed, so it is never this. */
const NO_SECTION = " ";

/** These show at once. The browser adds the rest in the background, from the data that came with the page. */
const FIRST_ROWS = 100;

export function GradebookTable({ courseId, assignments, maxTotal, rows }: Props): ReactNode {
  const [view, change] = useView();
  const deferredView = useDeferredValue(view);
  const shown = useMemo(
    () => sortRows(select(rows, deferredView), deferredView.sort, assignments),
    [rows, deferredView, assignments],
  );
  const rowLimit = useDeferredValue(Infinity, FIRST_ROWS);
  const sections = useMemo(() => sectionsOf(rows), [rows]);
  const showSection = sections.length > 0;
  const control = (name: keyof View): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: view[name],
    onChange: (event) => change(name, event.target.value),
  });
  const heading = (column: string, name: string): Omit<SortHeadingProps, "children"> => ({
    name,
    direction: directionOf(view.sort, column),
    onSort: () => change("sort", nextSort(view.sort, column)),
  });
  return (
    <>
      <div className="flex flex-wrap items-end gap-3 border-b border-line p-4">
        <InputField
          label="Search"
          type="search"
          placeholder="Name, email, student ID or login"
          className="w-full sm:w-72"
          {...control("search")}
        />
        {showSection && (
          <SelectField label="Section" className="max-w-56" {...control("section")}>
            <option value="">All sections</option>
            {sections.map((section) => (
              <option key={section} value={section}>
                {section}
              </option>
            ))}
            {rows.some(({ section }) => !section) && <option value={NO_SECTION}>No section</option>}
          </SelectField>
        )}
        <p role="status" className="py-2 text-sm text-muted sm:ml-auto">
          {shown.length < rows.length && `${shown.length} of `}
          {plural(rows.length, "student")}
        </p>
      </div>
      <div
        className="scroll-shade relative max-h-[80dvh] scroll-pt-24 overflow-auto rounded-b-lg -outline-offset-2"
        tabIndex={0}
        role="region"
        aria-label="Scores"
      >
        <table className="gradebook" aria-label="Scores">
          <thead>
            <tr>
              <SortHeading {...heading("name", "name")}>Student</SortHeading>
              {showSection && (
                <SortHeading {...heading("section", "section")} className="text-left">
                  Section
                </SortHeading>
              )}
              <SortHeading {...heading("total", "total")} above="Total">
                <OutOf maxScore={maxTotal} />
              </SortHeading>
              <SortHeading {...heading("percent", "percent")}>Percent</SortHeading>
              {assignments.map(({ id, title, maxScore }) => (
                <SortHeading
                  key={id}
                  {...heading(id, title)}
                  className="min-w-32"
                  above={
                    <Link
                      href={`/assignments/${id}/report`}
                      title={title}
                      className="line-clamp-3 hover:text-accent hover:underline"
                    >
                      {title}
                    </Link>
                  }
                >
                  <OutOf maxScore={maxScore} />
                </SortHeading>
              ))}
            </tr>
          </thead>
          <tbody className="[&_td>a]:-mx-3 [&_td>a]:-my-2 [&_td>a]:block [&_td>a]:px-3 [&_td>a]:py-2 [&_td>a]:text-accent [&_td>a:hover]:underline">
            {shown.slice(0, rowLimit).map((row) => (
              <GradebookRow
                key={row.id}
                courseId={courseId}
                row={row}
                showSection={showSection}
                assignments={assignments}
                maxTotal={maxTotal}
              />
            ))}
          </tbody>
        </table>
      </div>
      {shown.length === 0 && <Empty>No student matches.</Empty>}
    </>
  );
}

function OutOf({ maxScore }: { maxScore: number }): ReactNode {
  return <small className="text-xs font-normal whitespace-nowrap text-muted">out of {maxScore}</small>;
}

/** Kept in the address, so that it is still there after a look at one student. */
function useView(): [View, (name: keyof View, value: string) => void] {
  const query = useSearchParams();
  const initial = (name: keyof View): string => query.get(name) ?? "";
  const [view, setView] = useState({ search: initial("search"), section: initial("section"), sort: initial("sort") });
  function change(name: keyof View, value: string): void {
    const next = { ...view, [name]: value };
    setView(next);
    const kept = new URLSearchParams(Object.entries(next).filter(([, entry]) => entry !== ""));
    window.history.replaceState(null, "", kept.size > 0 ? `?${kept}` : window.location.pathname);
  }
  return [view, change];
}

function select(rows: Row[], { search, section }: View): Row[] {
  const matches = matcherFor(search);
  return rows.filter((row) => (!section || section === (row.section || NO_SECTION)) && matches(row.text));
}
