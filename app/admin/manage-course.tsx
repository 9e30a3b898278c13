"use client";

import type { ReactNode } from "react";
import type { AdministeredCourse } from "../../server/courses/administer-courses.ts";
import { ApiButton } from "../_components/api-button.tsx";
import { EditForm } from "../_components/edit-form.tsx";
import { InputField } from "../_components/field.tsx";
import { callApi } from "../_lib/call-api.ts";

export function ManageCourse({ course }: { course: AdministeredCourse }): ReactNode {
  const { id, title, archived, instructors } = course;
  const path = `/admin/courses/${id}`;
  return (
    <div className="divide-y divide-line">
      <EditForm saved={{ title }} save={(edit) => callApi("PATCH", path, edit)} button="Rename" done="Renamed.">
        <InputField label="Title" name="title" required maxLength={200} />
      </EditForm>
      <div className="space-y-2 p-4">
        <h3 className="label">Instructors</h3>
        <ul className="space-y-2">
          {instructors.map(({ id: userId, name, email }) => (
            <li key={userId} className="flex flex-wrap items-center justify-between gap-2 text-sm">
              <span className="min-w-0 flex-1 basis-48 wrap-anywhere">
                {name} ({email})
              </span>
              {instructors.length > 1 && (
                <ApiButton
                  method="DELETE"
                  path={`${path}/instructors/${userId}`}
                  label={`Remove ${email}`}
                  confirm={`Remove ${email} from ${title}? What they did there is kept.`}
                  className="button button-danger"
                >
                  Remove
                </ApiButton>
              )}
            </li>
          ))}
        </ul>
        {instructors.length === 1 && (
          <span className="hint">A course keeps one instructor. To replace this one, first add the other.</span>
        )}
      </div>
      <div className="space-y-2 p-4">
        <ApiButton
          method="PATCH"
          path={path}
          body={{ archived: !archived }}
          confirm={archived ? undefined : `Archive ${title}? It stops taking submissions and changes at once.`}
          className={archived ? "button" : "button button-danger"}
        >
          {archived ? "Reopen the course" : "Archive the course"}
        </ApiButton>
        <span className="hint">
          An archived course takes no submissions or changes. Nothing is deleted: its members can still read it, and its
          staff can download the grades.
        </span>
      </div>
    </div>
  );
}
