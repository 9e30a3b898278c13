import Link from "next/link";
import type { ReactNode } from "react";
import { listCourses, type AssignmentSummary, type CourseSummary } from "../server/courses/list-courses.ts";
import { CourseTime } from "./_components/course-time.tsx";
import { OwnScore } from "./_components/own-score.tsx";
import { plural } from "./_lib/plural.ts";
import { ROLE_NAMES } from "./_lib/role-names.ts";
import { loadPage } from "./_lib/session.ts";

export default async function HomePage(): Promise<ReactNode> {
  const courses = await loadPage(listCourses);
  return (
    <div className="mx-auto max-w-3xl space-y-5">
      <h1 className="text-2xl font-semibold tracking-tight">Your courses</h1>
      {courses.length === 0 && <p className="card p-4 text-muted">You are not enrolled in any course.</p>}
      {courses.map((course) => (
        <Course key={course.id} course={course} />
      ))}
    </div>
  );
}

function Course({ course }: { course: CourseSummary }): ReactNode {
  return (
    <section className="card overflow-hidden">
      <div className="card-header py-3">
        <div>
          <h2 className="text-lg font-semibold wrap-anywhere">{course.title}</h2>
          <p className="text-sm text-muted">
            {ROLE_NAMES[course.role]}
            {!course.isStaff &&
              course.graceDays > 0 &&
              ` · ${course.graceDaysLeft} of ${plural(course.graceDays, "grace day")} left`}
          </p>
        </div>
        {course.isStaff && (
          <div className="flex gap-2">
            <Link href={`/courses/${course.id}/grades`} prefetch={false} className="button">
              Grades
            </Link>
            <Link href={`/courses/${course.id}`} prefetch={false} className="button button-primary">
              Manage
            </Link>
          </div>
        )}
      </div>
      {course.assignments.length === 0 && <p className="p-4 text-muted">There are no assignments yet.</p>}
      <ul className="divide-y divide-line">
        {course.assignments.map((assignment) => (
          <li key={assignment.id}>
            <AssignmentLink assignment={assignment} timeZone={course.timeZone} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function AssignmentLink({ assignment, timeZone }: { assignment: AssignmentSummary; timeZone: string }): ReactNode {
  const { id, title, submissionCount, dueAt, state } = assignment;
  return (
    <Link
      href={`/assignments/${id}`}
      prefetch={false}
      className="flex items-center justify-between gap-4 px-4 py-3 -outline-offset-2 hover:bg-sunken"
    >
      <span className="min-w-0">
        <span className="block font-medium text-accent wrap-anywhere">{title}</span>
        <span className="text-sm text-muted">
          {dueAt && (
            <>
              Due <CourseTime iso={dueAt} timeZone={timeZone} /> ·{" "}
            </>
          )}
          {state !== "open" && `${state === "late" ? "Late work only" : "Closed"} · `}
          {submissionCount === 0 ? "No submissions" : plural(submissionCount, "submission")}
        </span>
      </span>
      <span className="shrink-0">
        <OwnScore progress={assignment} />
      </span>
    </Link>
  );
}
