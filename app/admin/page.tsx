import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listAllCourses, type AdministeredCourse } from "../../server/courses/administer-courses.ts";
import { Card, Empty } from "../_components/card.tsx";
import { ModalButton } from "../_components/modal.tsx";
import { plural } from "../_lib/plural.ts";
import { loadPage } from "../_lib/session.ts";
import { TIME_ZONES } from "../_lib/time-zones.ts";
import { InstructorForm, NewCourseForm } from "./course-forms.tsx";
import { ManageCourse } from "./manage-course.tsx";

export const metadata: Metadata = { title: "Courses · Administration" };

export default async function AdminCoursesPage(): Promise<ReactNode> {
  const courses = await loadPage(listAllCourses);
  const newCourse = (
    <ModalButton text="New course" title="New course" className="button button-primary">
      <NewCourseForm timeZones={TIME_ZONES} />
    </ModalButton>
  );
  return (
    <Card title="Courses" actions={newCourse}>
      {courses.length === 0 && <Empty>There are no courses yet. Create one, and name its first instructor.</Empty>}
      <ul className="divide-y divide-line">
        {courses.map((course) => (
          <Course key={course.id} course={course} />
        ))}
      </ul>
    </Card>
  );
}

function Course({ course }: { course: AdministeredCourse }): ReactNode {
  const { id, title, archived, instructors, studentCount } = course;
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 py-3 text-sm">
      <div className="min-w-0 flex-1 basis-60 wrap-anywhere">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">
          {title}
          {archived && <span className="badge">Archived</span>}
        </p>
        <p className="text-muted">{instructors.map(({ name, email }) => `${name} (${email})`).join(", ")}</p>
        <p className="text-xs text-muted">{plural(studentCount, "student")}</p>
      </div>
      <div className="flex gap-2">
        <ModalButton text="Add instructor" label={`Add instructor to ${title}`} title={`Add an instructor to ${title}`}>
          <InstructorForm courseId={id} />
        </ModalButton>
        <ModalButton text="Manage" label={`Manage ${title}`} title={title}>
          <ManageCourse course={course} />
        </ModalButton>
      </div>
    </li>
  );
}
