"use client";

import { useState, type ReactNode } from "react";
import type { Appointment } from "../../server/courses/administer-courses.ts";
import { CourseFields } from "../_components/course-fields.tsx";
import { InputField } from "../_components/field.tsx";
import { OneTimeLink } from "../_components/one-time-secret.tsx";
import { TaskForm } from "../_components/task-form.tsx";
import { callApi } from "../_lib/call-api.ts";
import { takeFocus } from "../_lib/take-focus.ts";

export function NewCourseForm({ timeZones }: { timeZones: string[] }): ReactNode {
  const [made, setMade] = useState<Appointment>();
  if (made) return <Appointed appointment={made} />;
  async function create(values: FormData): Promise<void> {
    const { "instructor.email": email, "instructor.name": name, ...settings } = Object.fromEntries(values);
    setMade(await callApi<Appointment>("POST", "/courses", { ...settings, instructor: { email, name } }));
  }
  // A dialog's contents are only ever rendered in the browser, so this is the reader's own zone.
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return (
    <TaskForm onSubmit={create} button="Create course">
      <CourseFields course={{ timeZone }} timeZones={timeZones} timeZoneHint="Deadlines are set and shown in it." />
      <InstructorFields prefix="instructor." />
    </TaskForm>
  );
}

export function InstructorForm({ courseId }: { courseId: string }): ReactNode {
  const [made, setMade] = useState<Appointment>();
  if (made) return <Appointed appointment={made} />;
  async function appoint(values: FormData): Promise<void> {
    setMade(await callApi<Appointment>("POST", `/admin/courses/${courseId}/instructors`, Object.fromEntries(values)));
  }
  return (
    <TaskForm onSubmit={appoint} button="Add instructor">
      <p className="text-sm text-muted">
        For a course whose instructors have left or were mistyped. It shows in the course&rsquo;s audit log.
      </p>
      <InstructorFields />
    </TaskForm>
  );
}

/** A field is named by its path in the body, so that a refusal finds it. */
function InstructorFields({ prefix = "" }: { prefix?: string }): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <InputField label="Instructor's name" name={`${prefix}name`} required autoComplete="off" />
      <InputField label="Instructor's email" name={`${prefix}email`} type="email" required autoComplete="off" />
    </div>
  );
}

function Appointed({ appointment: { instructor, link } }: { appointment: Appointment }): ReactNode {
  return (
    <div className="space-y-3 p-4">
      <p role="status" tabIndex={-1} ref={link ? undefined : takeFocus} className="text-sm outline-none wrap-anywhere">
        {instructor.email} is now an instructor of the course.
        {!link &&
          " The account is already in use. If they say that they never signed in, send them a reset link from Accounts."}
      </p>
      {link && <OneTimeLink link={link} email={instructor.email} />}
    </div>
  );
}
