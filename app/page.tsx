import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readOwnAccount } from "../server/accounts/own-account.ts";
import { listCourses, type CourseSummary } from "../server/pages/list-courses.ts";
import { AssignmentList } from "./_components/home/assignment-list.tsx";
import { Link } from "./_components/link.tsx";
import { plural } from "./_lib/plural.ts";
import { ROLE_NAMES } from "./_lib/role-names.ts";
import { loadPage } from "./_lib/session.ts";

// The root layout's template covers only the pages below this one.
export const metadata: Metadata = { title: "Your courses · Interleave" };

export default async function HomePage(): Promise<ReactNode> {
  const courses = await loadPage(listCourses);
  const [current, archived] = [false, true].map((wanted) => courses.filter((course) => course.archived === wanted));
  return (
    <div className="mx-auto max-w-5xl space-y-5">
      <h1 className="text-2xl font-semibold tracking-tight">Your courses</h1>
      {courses.length === 0 && <NoCourses isAdmin={(await loadPage(readOwnAccount)).isAdmin} />}
      {current.map((course) => (
        <Course key={course.id} course={course} />
      ))}
      {archived.length > 0 && <h2 className="pt-3 text-xl font-semibold tracking-tight">Archived courses</h2>}
      {archived.map((course) => (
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
            {!course.isStaff && !course.archived && course.graceDays > 0 && ` · ${describeGraceDays(course)}`}
          </p>
        </div>
        <div className="flex gap-2">
          <Link href={`/courses/${course.id}/scratch`} className="button">
            Scratch page
          </Link>
          {course.isStaff && (
            <>
              <Link href={`/courses/${course.id}/grades`} className="button">
                Grades
              </Link>
              <Link href={`/courses/${course.id}`} className="button button-primary">
                Manage
              </Link>
            </>
          )}
        </div>
      </div>
      {course.assignments.length === 0 && <p className="p-4 text-muted">There are no assignments yet.</p>}
      <AssignmentList course={course} />
    </section>
  );
}

function describeGraceDays({ graceDays, graceDaysLeft, graceDaysHeld }: CourseSummary): string {
  const left = `${graceDaysLeft - graceDaysHeld} of ${plural(graceDays, "grace day")} left`;
  if (graceDaysHeld === 0) return left;
  return `${left}, and ${graceDaysHeld} held for late work with results that you cannot see`;
}

function NoCourses({ isAdmin }: { isAdmin: boolean }): ReactNode {
  return (
    <p className="card p-4 text-muted">
      You are not enrolled in any course.{" "}
      {isAdmin ? (
        <>
          As an administrator, you can{" "}
          <Link href="/admin" className="link">
            make a course and name its instructor
          </Link>
          .
        </>
      ) : (
        "If you should be, ask its instructor to add you."
      )}
    </p>
  );
}
