import type { ReactNode } from "react";
import type { Plan, Student } from "../../../../../server/rosters/plan-import.ts";
import { DataTable } from "../../../../_components/data-table.tsx";

interface Line {
  kind: keyof typeof COLOURS;
  before?: Student;
  after: Student;
}

const COLOURS = { Dropped: "text-bad", Changed: "text-warn", Restored: "text-good", Added: "text-good", Kept: "" };
const FIELDS = [
  ["studentId", "Student ID"],
  ["section", "Section"],
  ["login", "LMS login"],
] as const;

const WHY_KEPT =
  "Those kept are in none of the rows that were read. They stay because you chose so, or because their row may be one that was skipped.";

/** Drops come first, as they matter most. */
export function ChangeTable({ plan, whyKept = WHY_KEPT }: { plan: Plan; whyKept?: string }): ReactNode {
  const lines: Line[] = [
    ...plan.dropped.map((after) => ({ kind: "Dropped" as const, after })),
    ...plan.changed.map((update) => ({ kind: "Changed" as const, ...update })),
    ...plan.restored.map((update) => ({ kind: "Restored" as const, ...update })),
    ...plan.added.map((after) => ({ kind: "Added" as const, after })),
    ...plan.kept.map((after) => ({ kind: "Kept" as const, after })),
  ];
  if (lines.length === 0) return null;
  return (
    <div className="border-t border-line">
      <DataTable label="Changes">
        <thead>
          <tr>
            {["Change", "Student", ...FIELDS.map(([, label]) => label)].map((label) => (
              <th key={label} scope="col" className="whitespace-nowrap">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(({ kind, after, before = after }) => (
            <tr key={after.email}>
              <td>
                <span className={`badge ${COLOURS[kind]}`}>{kind}</span>
              </td>
              <th scope="row" className="min-w-52 font-medium wrap-anywhere">
                <Value before={before.name} after={after.name} />
                <span className="block text-xs font-normal text-muted">{after.email}</span>
              </th>
              {FIELDS.map(([field]) => (
                <td key={field}>
                  <Value before={before[field]} after={after[field]} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </DataTable>
      {plan.kept.length > 0 && <p className="border-t border-line p-4 text-sm text-muted">{whyKept}</p>}
    </div>
  );
}

function Value({ before, after }: { before: string | null; after: string | null }): ReactNode {
  if (before === after) return after ?? <span className="text-muted">–</span>;
  return (
    <>
      <span className="font-normal text-muted">{before ?? "none"}</span> →{" "}
      <strong className="font-semibold">{after ?? "none"}</strong>
    </>
  );
}
