import { memo, type ReactNode } from "react";
import type { Gradebook } from "../../../../server/grades/gradebook.ts";
import { Marks, marksOf } from "../../../_components/grade-marks.tsx";

interface Props {
  courseId: string;
  row: Gradebook["students"][number];
  showSection: boolean;
  /** In the order of the grades. */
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
        {/* A plain link: so many of the router's would each watch the viewport. */}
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
      {row.grades.map((grade, index) => (
        <td key={index}>
          {/* The keyboard gets there by the name, and is spared a stop at every cell. */}
          <a href={`${history}#${assignments[index].id}`} tabIndex={-1}>
            {grade.score ?? "–"}
            <Marks marks={marksOf(grade)} />
          </a>
        </td>
      ))}
    </tr>
  );
});
