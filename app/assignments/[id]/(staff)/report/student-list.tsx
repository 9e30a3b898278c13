import type { ReactNode } from "react";
import type { ReportedStudent } from "../../../../../server/statistics/assignment-report.ts";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Marks, marksOf } from "../../../../_components/grade-marks.tsx";

interface Props {
  courseId: string;
  assignmentId: string;
  students: ReportedStudent[];
}

export function StudentList({ courseId, assignmentId, students }: Props): ReactNode {
  const showSection = students.some(({ section }) => section);
  return (
    <DataTable label="Students">
      <thead>
        <tr>
          <th scope="col">Student</th>
          {showSection && (
            <th scope="col" className="max-sm:hidden">
              Section
            </th>
          )}
          <th scope="col" className="text-right">
            Grade
          </th>
          <th scope="col" className="text-right">
            Submissions
          </th>
          <th scope="col" className="text-right">
            Work
          </th>
        </tr>
      </thead>
      <tbody>
        {students.map((student) => (
          <tr key={student.id}>
            <th scope="row" className="min-w-32 font-medium wrap-anywhere">
              <a href={`/courses/${courseId}/grades/${student.id}#${assignmentId}`} className="link">
                {student.name}
              </a>
            </th>
            {showSection && <td className="max-sm:hidden">{student.section}</td>}
            <td className="text-right">
              {student.score ?? "–"}
              <Marks marks={marksOf(student)} />
            </td>
            <td className="text-right">{student.submissions}</td>
            <td className="text-right whitespace-nowrap">
              {student.countingSubmissionId && (
                <a href={`/submissions/${student.countingSubmissionId}`} className="link">
                  Counting submission
                </a>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
