import type { ReactNode } from "react";
import { DataTable } from "../data-table.tsx";

interface Props {
  label: string;
  headings: string[];
  /** The first cell of each is its heading. */
  rows: ReactNode[][];
}

/** The numbers behind a chart. */
export function FigureTable({ label, headings, rows }: Props): ReactNode {
  return (
    <div className="[&_:is(th,td)]:px-2 [&_:is(th,td)]:py-1 [&_table]:text-xs">
      <DataTable label={label}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row" className="font-normal">
                {heading}
              </th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </DataTable>
    </div>
  );
}
