import type { ReactNode } from "react";
import type { ColumnReport } from "../../../../../server/exports/fill-grades.ts";
import type { GradedAssignment } from "../../../../../server/exports/select-grades.ts";
import { Empty } from "../../../../_components/card.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";

/** What the user has set, by column number. An empty `assignment` leaves the column alone. */
export type Choices = Record<string, { assignment: string; points?: string }>;

interface Props {
  columns: ColumnReport[];
  assignments: GradedAssignment[];
  choices: Choices;
  onChange(choices: Choices): void;
}

/** Also while it is being typed. */
const POINTS = /^(\d{1,6}(\.\d{0,2})?)?$/;

export function ColumnTable({ columns, assignments, choices, onChange }: Props): ReactNode {
  if (columns.length === 0) {
    return <Empty>The file has no column for grades. Make one in the other system, and download the file again.</Empty>;
  }
  return (
    <div className="border-t border-line">
      <DataTable label="Columns" stacked>
        <thead>
          <tr>
            {["Column in the file", "Filled from", "Out of", "Cells"].map((label) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {columns.map((column) => {
            const choice = choices[column.number] ?? { assignment: column.assignment ?? "" };
            const change = (next: Partial<typeof choice>): void =>
              onChange({ ...choices, [column.number]: { ...choice, ...next } });
            const ownPoints = assignments.find(({ name }) => name === choice.assignment)?.maxScore;
            return (
              <tr key={column.number}>
                <th scope="row" className="min-w-32 font-medium wrap-anywhere">
                  {column.heading}
                </th>
                <td data-label="Filled from">
                  <select
                    aria-label={`Assignment for ${column.heading}`}
                    className="field mt-0 min-w-40 text-base sm:text-sm"
                    value={choice.assignment}
                    onChange={({ target }) => change({ assignment: target.value })}
                  >
                    <option value="">Leave as it is</option>
                    {assignments.map(({ name, title }) => (
                      <option key={name} value={name}>
                        {title}
                      </option>
                    ))}
                  </select>
                </td>
                <td data-label="Out of">
                  <input
                    aria-label={`Points possible for ${column.heading}`}
                    className="field mt-0 w-24 text-base sm:text-sm"
                    inputMode="decimal"
                    disabled={!choice.assignment}
                    placeholder={String(column.pointsPossible || ownPoints || "")}
                    value={choice.points ?? ""}
                    onChange={({ target }) => {
                      const points = target.value.replace(",", ".");
                      if (POINTS.test(points)) change({ points });
                    }}
                  />
                </td>
                <td className="min-w-40">
                  {column.assignment ? describe(column) : <span className="text-muted">Untouched</span>}
                </td>
              </tr>
            );
          })}
        </tbody>
      </DataTable>
    </div>
  );
}

function describe({ filled, replaced, excused }: ColumnReport): string {
  return `${filled} filled${replaced ? `, ${replaced} over another grade` : ""}${excused ? `, ${excused} excused` : ""}`;
}
