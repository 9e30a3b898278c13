import type { Metadata } from "next";
import type { ReactNode } from "react";
import { matcherFor, searchText } from "../../../../../server/courses/find-people.ts";
import { readAssignmentReport, type AssignmentReport } from "../../../../../server/statistics/assignment-report.ts";
import { pageOf } from "../../../../../server/support/paging.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { Link } from "../../../../_components/link.tsx";
import { AddressPager } from "../../../../_components/pager.tsx";
import { SearchForm } from "../../../../_components/search-form.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { Histogram } from "./charts.tsx";
import { FailingStudents, failureIn, nameOf } from "./failing-students.tsx";
import { Failures } from "./failures.tsx";
import { StudentList } from "./student-list.tsx";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export async function generateMetadata({ searchParams }: Props): Promise<Metadata> {
  const failure = failureIn(await searchParams);
  return { title: failure ? `${nameOf(failure)} · Report` : "Report" };
}

export default async function ReportPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const failure = failureIn(query);
  if (failure)
    return (
      <FailingStudents
        assignmentId={id}
        failure={failure}
        studentId={textOf(query.student)}
        page={textOf(query.page)}
      />
    );
  const report = await loadPage((actor) => readAssignmentReport(actor, id));
  const { courseId, maxScore, summary, distribution, counted, students } = report;
  const outdated = students.filter((student) => student.outdated).length;
  const withGrade = students.filter(({ score }) => score !== null).length;
  const search = textOf(query.q);
  const isSought = matcherFor(search ?? "");
  const { rows, page } = pageOf(
    students.filter((student) => isSought(searchText(student))),
    textOf(query.page),
  );
  const isLong = students.length > page.size;
  return (
    <div className="space-y-5">
      <Figures {...report} />
      {outdated > 0 && (
        <p className="text-sm text-warn">
          An older version of the tests gave {plural(outdated, "grade")}.{" "}
          <Link href={`/assignments/${id}/regrades`} className="link">
            Regrade with the latest
          </Link>
        </p>
      )}
      <Card
        title="Distribution of grades"
        actions={
          summary && (
            <span className="text-sm text-muted">
              {plural(withGrade, "student")} with a grade, out of {maxScore} points
            </span>
          )
        }
      >
        {summary ? (
          <Histogram bands={distribution} />
        ) : (
          <Empty>{maxScore === null ? "The tests are not published yet." : "No student has a grade yet."}</Empty>
        )}
      </Card>
      {counted > 0 && <Failures {...report} />}
      <Card
        title="Students"
        actions={
          (isLong || search) && (
            <SearchForm path={`/assignments/${id}/report`} label="Name, email or ID" value={search} />
          )
        }
      >
        <AddressPager of="students" page={page} />
        {rows.length > 0 ? (
          <StudentList courseId={courseId} assignmentId={id} students={rows} />
        ) : (
          <Empty>{students.length > 0 ? "Nobody matches." : "The course has no students yet."}</Empty>
        )}
      </Card>
    </div>
  );
}

function Figures({ summary, students }: AssignmentReport): ReactNode {
  const figures = {
    Submitted: `${students.filter(({ submissions }) => submissions > 0).length} of ${students.length}`,
    Late: students.filter(({ daysLate }) => daysLate > 0).length,
    Mean: summary?.mean,
    Median: summary?.median,
    Lowest: summary?.lowest,
    Highest: summary?.highest,
  };
  return (
    <dl className="grid grid-cols-3 gap-3 lg:grid-cols-6">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name} className="card px-3 py-3 sm:px-4">
          <dt className="text-sm text-muted">{name}</dt>
          <dd className="font-semibold tabular-nums sm:text-xl">{value ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}
