import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listAllCourses } from "../../server/courses/administer-courses.ts";
import { Card, Empty } from "../_components/card.tsx";
import { ModalButton } from "../_components/modal.tsx";
import { plural } from "../_lib/plural.ts";
import { loadPage } from "../_lib/session.ts";
import { TIME_ZONES } from "../_lib/time-zones.ts";
import { InstructorForm, NewCourseForm } from "./course-forms.tsx";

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
        {courses.map(({ id, title, instructors, studentCount }) => (
          <li key={id} className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 py-3 text-sm">
            <div className="min-w-0 flex-1 basis-60 wrap-anywhere">
              <p className="font-medium">{title}</p>
              <p className="text-muted">{instructors.map(({ name, email }) => `${name} (${email})`).join(", ")}</p>
              <p className="text-xs text-muted">{plural(studentCount, "student")}</p>
            </div>
            <ModalButton
              text="Add instructor"
              label={`Add instructor to ${title}`}
              title={`Add an instructor to ${title}`}
            >
              <InstructorForm courseId={id} />
            </ModalButton>
          </li>
        ))}
      </ul>
    </Card>
  );
}
