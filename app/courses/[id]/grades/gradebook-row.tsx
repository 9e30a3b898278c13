import { memo, type ReactNode } from "react";
import { Marks } from "../../../_components/grade-marks.tsx";

/** A tuple, as a large course sends tens of thousands. */
export type Cell = [score: number | null, ...marks: string[]];

export interface Row {
  id: string;
  name: string;
  email: string;
  section: string | null;
  /** What a search looks through. */
  text: string;
  total: number;
  maxTotal: number;
  percent: number | null;
  cells: Cell[];
}

interface Props {
  courseId: string;
  row: Row;
  showSection: boolean;
  /** In the order of the cells. */
  assignments: { id: string }[];
  /** As the column's heading gives it. */
  maxTotal: number;
}

export const GradebookRow = memo(function GradebookRow({
  courseId,
  row,
  showSection,
  assignments,
  maxTotal,
}: Props): ReactNode {
  const history = `/courses/${courseId}/grades/${row.id}`;
  return (
    <tr>
      <th scope="row">
        {/* A plain link: a thousand of the router's would each watch the viewport. */}
        <a href={history} className="link">
          {row.name}
        </a>
        <small className="block truncate text-xs font-normal text-muted">{row.email}</small>
      </th>
      {showSection && <td className="text-left">{row.section}</td>}
      <td className="font-semibold">
        {row.total}
        {row.maxTotal !== maxTotal && <Marks marks={[`out of ${row.maxTotal}`]} />}
      </td>
      <td>{row.percent === null ? "–" : `${row.percent}%`}</td>
      {row.cells.map(([score, ...marks], index) => (
        <td key={index}>
          {/* The keyboard gets there by the name, and is spared a stop at every cell. */}
          <a href={`${history}#${assignments[index].id}`} tabIndex={-1}>
            {score ?? "–"}
            {marks.length > 0 && <Marks marks={marks} />}
          </a>
        </td>
      ))}
    </tr>
  );
});
