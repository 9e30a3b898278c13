"use client";

import type { ReactNode } from "react";
import type { CourseView } from "../../../../server/courses/read-course.ts";
import { CourseFields } from "../../../_components/course-fields.tsx";
import { EditForm } from "../../../_components/edit-form.tsx";
import { InputField } from "../../../_components/field.tsx";

export function SettingsForm({ course, timeZones }: { course: CourseView; timeZones: string[] }): ReactNode {
  return (
    <EditForm
      saved={course}
      save={(edit, callReviewed) => callReviewed("PATCH", `/courses/${course.id}`, edit)}
      button="Save settings"
      done="Saved."
    >
      <CourseFields
        course={course}
        timeZones={timeZones}
        timeZoneHint="Deadlines are set and shown in it. Changing it does not move those already set: each stays the same instant, and shows another clock time."
      />
      <InputField
        label="Grace days"
        name="graceDays"
        type="number"
        min={0}
        max={365}
        required
        hint="Late days that each student may spend over the whole course without penalty. A change also applies to work already handed in."
      />
    </EditForm>
  );
}
