import type { ReactNode } from "react";
import type { ViolationKind } from "../../../../../grader/formats.ts";
import {
  listFailingStudents,
  type FailingStudent,
  type Failure,
} from "../../../../../server/statistics/failing-students.ts";
import { readSubmission } from "../../../../../server/submissions/read-submission.ts";
import { pageOf } from "../../../../../server/support/paging.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { Link } from "../../../../_components/link.tsx";
import { AddressPager } from "../../../../_components/pager.tsx";
import { compiledFiles } from "../../../../_components/result/compiled-files.ts";
import { TestOutcome } from "../../../../_components/result/test-outcome.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { VIOLATIONS } from "./violation-names.ts";

export function failureIn(query: Awaited<SearchParams>): Failure | null {
  const [test, violation] = [textOf(query.test), textOf(query.violation)];
  if (test) return { test };
  return violation && Object.hasOwn(VIOLATIONS, violation) ? { violation } : null;
}

export function nameOf(failure: Failure): string {
  return "test" in failure ? `Failed “${failure.test}”` : VIOLATIONS[failure.violation as ViolationKind];
}

const PAGE_SIZE = 100;

interface Props {
  assignmentId: string;
  failure: Failure;
  /** Whose trace is shown. Without it, that of the page's first student. */
  studentId: string | undefined;
  /** Without it, the page that the student is on by now. */
  page: string | undefined;
}

/** The students behind one bar of the report, and the trace of one of them. */
export async function FailingStudents({ assignmentId, failure, studentId, page: wanted }: Props): Promise<ReactNode> {
  const students = await loadPage((actor) => listFailingStudents(actor, assignmentId, failure));
  const place = students.findIndex(({ id }) => id === studentId);
  const { rows, page } = pageOf(students, wanted ?? Math.floor(place / PAGE_SIZE) + 1, PAGE_SIZE);
  const shown = rows.find(({ id }) => id === studentId) ?? rows.at(0);
  return (
    <div className="space-y-3">
      <div>
        <Link
          href={`/assignments/${assignmentId}/report`}
          className="text-sm text-muted hover:text-accent hover:underline"
        >
          ← The whole report
        </Link>
        <h2 className="text-xl font-semibold tracking-tight wrap-anywhere">{nameOf(failure)}</h2>
      </div>
      {shown ? (
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[18rem_minmax(0,1fr)]">
          <Card title={plural(students.length, "student")}>
            <AddressPager of="students" page={page} />
            <ul aria-label="Students" className="max-h-[60dvh] divide-y divide-line overflow-y-auto text-sm">
              {rows.map(({ id, name, email }) => (
                <li key={id}>
                  <Link
                    href={`?${new URLSearchParams({ ...failure, student: id })}`}
                    scroll={false}
                    aria-current={id === shown.id}
                    className="list-link"
                  >
                    <span className="min-w-0">
                      <span className="block font-medium wrap-anywhere">{name}</span>
                      <span className="block truncate text-xs text-muted">{email}</span>
                    </span>
                  </Link>
                </li>
              ))}
            </ul>
          </Card>
          <Traces key={shown.submissionId} student={shown} />
        </div>
      ) : (
        <div className="card">
          <Empty>No submission that counts has this failure.</Empty>
        </div>
      )}
    </div>
  );
}

async function Traces({ student: { name, submissionId, tests } }: { student: FailingStudent }): Promise<ReactNode> {
  const view = await loadPage((actor) => readSubmission(actor, submissionId));
  const path = `/submissions/${submissionId}`;
  const whole = (
    <Link href={path} className="button">
      Whole submission
    </Link>
  );
  return (
    <Card title={name} actions={whole}>
      {view.status === "graded" ? (
        <ul className="divide-y divide-line">
          {view.tests
            .filter((test) => tests.includes(test.name))
            .map((test, index) => (
              <TestOutcome
                key={test.name}
                test={test}
                files={compiledFiles(view)}
                open={index === 0}
                explore={{ path: `${path}/explore`, test: test.name }}
              />
            ))}
        </ul>
      ) : (
        <Empty>{view.status === "error" ? view.message : "It is being graded."}</Empty>
      )}
    </Card>
  );
}
