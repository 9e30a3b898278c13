"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { useDeferredValue, useEffect, useMemo, useState, type ReactNode } from "react";
import type { Gradebook } from "../../../../server/grades/gradebook.ts";
import { Empty } from "../../../_components/card.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { Link } from "../../../_components/link.tsx";
import { plural } from "../../../_lib/plural.ts";
import { matcherFor, sectionsOf } from "../find-people.ts";
import { GradebookRow, type Row } from "./gradebook-row.tsx";

interface Props extends Pick<Gradebook, "assignments" | "maxTotal"> {
  courseId: string;
  /** By name. */
  rows: Row[];
}

type View = Record<"search" | "section" | "order", string>;

/** Stands for the students without a section. A section's own name is trimmed, so it is never this. */
const NO_SECTION = " ";

/** These show at once. The browser adds the rest in the background, from the data that came with the page. */
const FIRST_ROWS = 100;

export function GradebookTable({ courseId, assignments, maxTotal, rows }: Props): ReactNode {
  const [view, change] = useView();
  useRefreshOnReturn();
  const deferredView = useDeferredValue(view);
  const shown = useMemo(() => select(rows, deferredView), [rows, deferredView]);
  const rowLimit = useDeferredValue(Infinity, FIRST_ROWS);
  const sections = useMemo(() => sectionsOf(rows), [rows]);
  const showSection = sections.length > 0;
  const control = (name: keyof View): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: view[name],
    onChange: (event) => change(name, event.target.value),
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
        <SelectField label="Order" {...control("order")}>
          <option value="">By name</option>
          <option value="lowest">Lowest total first</option>
          <option value="highest">Highest total first</option>
        </SelectField>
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
              <th scope="col">Student</th>
              {showSection && (
                <th scope="col" className="text-left">
                  Section
                </th>
              )}
              <th scope="col">
                Total
                <OutOf maxScore={maxTotal} />
              </th>
              <th scope="col">Percent</th>
              {assignments.map(({ id, title, maxScore }) => (
                <th key={id} scope="col" className="min-w-28">
                  <Link
                    href={`/assignments/${id}/report`}
                    title={title}
                    className="line-clamp-3 hover:text-accent hover:underline"
                  >
                    {title}
                  </Link>
                  <OutOf maxScore={maxScore} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.slice(0, rowLimit).map((row) => (
              <GradebookRow key={row.id} courseId={courseId} row={row} showSection={showSection} />
            ))}
          </tbody>
        </table>
      </div>
      {shown.length === 0 && <Empty>No student matches.</Empty>}
    </>
  );
}

function OutOf({ maxScore }: { maxScore: number }): ReactNode {
  return <small className="block text-xs font-normal whitespace-nowrap text-muted">out of {maxScore}</small>;
}

/** Kept in the address, so that it is still there after a look at one student. */
function useView(): [View, (name: keyof View, value: string) => void] {
  const query = useSearchParams();
  const initial = (name: keyof View): string => query.get(name) ?? "";
  const [view, setView] = useState({ search: initial("search"), section: initial("section"), order: initial("order") });
  function change(name: keyof View, value: string): void {
    const next = { ...view, [name]: value };
    setView(next);
    const kept = new URLSearchParams(Object.entries(next).filter(([, entry]) => entry !== ""));
    window.history.replaceState(null, "", kept.size > 0 ? `?${kept}` : window.location.pathname);
  }
  return [view, change];
}

/** The back button may bring the page back from memory, with a grade that has been changed since. */
function useRefreshOnReturn(): void {
  const router = useRouter();
  useEffect(() => {
    const onShow = ({ persisted }: PageTransitionEvent): void => (persisted ? router.refresh() : undefined);
    window.addEventListener("pageshow", onShow);
    return () => window.removeEventListener("pageshow", onShow);
  }, [router]);
}

function select(rows: Row[], { search, section, order }: View): Row[] {
  const matches = matcherFor(search);
  const found = rows.filter((row) => (!section || section === (row.section || NO_SECTION)) && matches(row.text));
  const direction = { lowest: 1, highest: -1 }[order] ?? 0;
  return found.sort((a, b) => direction * (a.total - b.total));
}
