import { useDeferredValue, useEffect, useRef, type ReactNode } from "react";
import { NO_SECTION, type GradebookView } from "../../../../server/grades/gradebook-view.ts";
import { Alert } from "../../../_components/alert.tsx";
import { Empty } from "../../../_components/card.tsx";
import { InputField, SelectField } from "../../../_components/field.tsx";
import { Link } from "../../../_components/link.tsx";
import { Pager } from "../../../_components/pager.tsx";
import { plural } from "../../../_lib/plural.ts";
import { GradebookRow } from "./gradebook-row.tsx";
import { SortHeading, type SortHeadingProps } from "./sort-heading.tsx";
import { directionOf, nextSort } from "./sort-order.ts";
import type { Shown } from "./use-gradebook.ts";

interface Props extends Shown {
  courseId: string;
}

/** The server draws these, which fill a screen. The browser adds the rest, from the data that came with the page. */
const FIRST_ROWS = 15;

export function GradebookTable({ courseId, view, gradebook, isBehind, trouble, change }: Props): ReactNode {
  const { assignments, maxTotal, students, page, enrolled, sections, someHaveNoSection } = gradebook;
  const rowLimit = useDeferredValue(Infinity, FIRST_ROWS);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [view.page, view.sort, view.section, view.search]);
  const showSection = sections.length > 0;
  // The chosen section stays a choice when its last student leaves it, or the list would claim to show all sections.
  const choices = new Set([...sections, ...(someHaveNoSection ? [NO_SECTION] : []), view.section]);
  choices.delete("");
  const control = (
    name: keyof GradebookView,
  ): { value: string; onChange(event: { target: { value: string } }): void } => ({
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
        {(showSection || view.section) && (
          <SelectField label="Section" className="max-w-56" {...control("section")}>
            <option value="">All sections</option>
            {[...choices].map((section) => (
              <option key={section} value={section}>
                {section === NO_SECTION ? "No section" : section}
              </option>
            ))}
          </SelectField>
        )}
        <p role="status" className="py-2 text-sm text-muted sm:ml-auto">
          {isBehind ? "Loading…" : `${page.total < enrolled ? `${page.total} of ` : ""}${plural(enrolled, "student")}`}
        </p>
      </div>
      {trouble && (
        <div className="border-b border-line p-4">
          <Alert>{trouble}</Alert>
        </div>
      )}
      <Pager
        of="students"
        page={page}
        coming={isBehind ? Number(view.page) || 1 : undefined}
        onTurn={(number) => change("page", number > 1 ? String(number) : "")}
      />
      <div
        ref={scroller}
        className="scroll-shade relative max-h-[80dvh] scroll-pt-24 overflow-auto rounded-b-lg -outline-offset-2"
        tabIndex={0}
        role="region"
        aria-label="Scores"
      >
        <table className="gradebook aria-busy:[&>tbody]:opacity-50" aria-label="Scores" aria-busy={isBehind}>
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
            {students.slice(0, rowLimit).map((row) => (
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
      {students.length === 0 && !isBehind && <Empty>No student matches.</Empty>}
    </>
  );
}

function OutOf({ maxScore }: { maxScore: number }): ReactNode {
  return <small className="text-xs font-normal whitespace-nowrap text-muted">out of {maxScore}</small>;
}
