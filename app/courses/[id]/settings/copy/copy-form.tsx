"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { CopyPreview } from "../../../../../server/next-term/copy-course.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { CheckField, InputField } from "../../../../_components/field.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";

const DAY = 86_400_000;
const TIMES = [
  ["releaseAt", "Release"],
  ["dueAt", "Due"],
  ["lateUntil", "Late work until"],
] as const;
const SHOWN = { hidden: "Not until you show it", "at-release": "At its release", "at-once": "At once" };

export function CopyForm({ courseId, first }: { courseId: string; first: CopyPreview }): ReactNode {
  const router = useRouter();
  const path = `/courses/${courseId}/copy`;
  const [days, setDays] = useState(first.days);
  const [showUndated, setShowUndated] = useState(false);
  const { data: preview, trouble } = useFetched<CopyPreview>(`${path}?days=${days}&showUndated=${showUndated}`, {
    rendered: days === first.days && !showUndated ? first : undefined,
  });
  async function copy(values: FormData): Promise<void> {
    const { id } = await callApi<{ id: string }>("POST", path, { title: values.get("title"), days, showUndated });
    router.push(`/courses/${id}`);
  }
  // Dates without a time are read as UTC, where all days are equally long.
  const firstDay = first.firstDay === null ? null : Date.parse(first.firstDay);
  return (
    <TaskForm onSubmit={copy} button="Make the copy">
      <p className="max-w-3xl text-sm">
        The new course gets this one&rsquo;s settings and its {plural(first.assignments.length, "assignment")}, with
        their tests, solutions and rubrics
        {first.programs > 0 && `, and ${plural(first.programs, "saved program")}, not yet shared`}. You are its only
        member. No work, grade, team or link to a learning management system goes with it.
      </p>
      <div className="grid max-w-3xl gap-4 sm:grid-cols-2">
        <InputField label="Title of the new course" name="title" required maxLength={200} autoComplete="off" />
        {firstDay !== null && (
          <InputField
            label={`The first date, ${new Date(firstDay).toUTCString().slice(0, 16).replace(",", "")}, becomes`}
            name="days"
            type="date"
            required
            defaultValue={new Date(firstDay + first.days * DAY).toISOString().slice(0, 10)}
            onChange={({ target }) => target.value && setDays(Math.round((Date.parse(target.value) - firstDay) / DAY))}
            hint={`All dates move ${plural(Math.abs(days), "day")} ${days < 0 ? "earlier" : "later"}, to ${days % 7 === 0 ? "the same day" : "another day"} of the week. They keep their time of day in ${first.timeZone}.`}
          />
        )}
      </div>
      <CheckField
        label="Show assignments that have no release time at once"
        hint="Only those that students can see in this course. Otherwise you show each on its Deadlines tab."
        checked={showUndated}
        onChange={(event) => setShowUndated(event.target.checked)}
      />
      <Alert>{trouble}</Alert>
      {preview ? (
        <NewDates preview={preview} />
      ) : (
        !trouble && <p className="text-sm text-muted">Working out the dates…</p>
      )}
    </TaskForm>
  );
}

function NewDates({ preview: { assignments, timeZone } }: { preview: CopyPreview }): ReactNode {
  if (assignments.length === 0) return null;
  return (
    <div className="-mx-4 border-y border-line">
      <DataTable label="New dates" stacked>
        <thead>
          <tr>
            {["Assignment", ...TIMES.map(([, label]) => label), "Students see it"].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {assignments.map(({ id, title, before, after, shown, notes }) => (
            <tr key={id}>
              <th scope="row" className="min-w-40 font-medium wrap-anywhere">
                {title}
                {notes.length > 0 && <span className="hint font-normal text-warn">{notes.join(" ")}</span>}
              </th>
              {TIMES.map(([key, label]) => (
                <td
                  key={key}
                  data-label={after[key] ? label : undefined}
                  className={after[key] ? "whitespace-nowrap" : "max-sm:hidden"}
                >
                  {before[key] && after[key] && (
                    <>
                      <CourseTime iso={after[key]} timeZone={timeZone} />
                      <span className="hint mt-0">
                        was <CourseTime iso={before[key]} timeZone={timeZone} />
                      </span>
                    </>
                  )}
                </td>
              ))}
              <td data-label="Students see it">{SHOWN[shown]}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </div>
  );
}
