"use client";

import type { ReactNode } from "react";
import type { CourseView } from "../../../../server/courses/read-course.ts";
import { CourseFields } from "../../../_components/course-fields.tsx";
import { InputField } from "../../../_components/field.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { callApi } from "../../../_lib/call-api.ts";

export function SettingsForm({ course, timeZones }: { course: CourseView; timeZones: string[] }): ReactNode {
  function save(values: FormData): Promise<void> {
    const graceDays = Number(values.get("graceDays"));
    return callApi("PATCH", `/courses/${course.id}`, { ...Object.fromEntries(values), graceDays });
  }
  return (
    <TaskForm onSubmit={save} button="Save settings" done="Saved.">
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
        defaultValue={course.graceDays}
        required
        hint="Late days that each student may spend over the whole course without penalty. A change also applies to work already handed in."
      />
    </TaskForm>
  );
}
