"use client";

import type { ReactNode } from "react";
import type { Question } from "../../server/lti/arrival.ts";
import { SelectField } from "../_components/field.tsx";
import { TaskForm } from "../_components/task-form.tsx";
import { callApi } from "../_lib/call-api.ts";

interface Props {
  launchId: string;
  question: Question;
  /** The signed-in account's. */
  email: string;
}

export function JoinForm({ launchId, question, email }: Props): ReactNode {
  const { platformName, name, isJoined, courses } = question;
  if (courses?.length === 0) {
    return (
      <p className="text-sm wrap-anywhere">
        You are signed in as {email}, who teaches no course here that can be linked. A course must be neither archived
        nor linked already. An administrator can make you one.
      </p>
    );
  }
  async function join(values: FormData): Promise<void> {
    await callApi("POST", `/lti/join?launch=${launchId}`, Object.fromEntries(values));
    window.location.replace(`/api/lti/arrive?launch=${launchId}`);
    // Rendering this page anew would race the navigation.
    await new Promise(() => undefined);
  }
  return (
    <TaskForm onSubmit={join} button={courses ? "Link the course" : "Connect"} className="space-y-4">
      {!isJoined && (
        <p className="text-sm wrap-anywhere">
          From now on, {name} in {platformName} will be signed in here as <strong>{email}</strong>. Go on only if both
          are you. If not, sign out and open the link again.
        </p>
      )}
      {courses && (
        <SelectField
          label="Course in Interleave"
          name="courseId"
          hint="Students who open it from the LMS are enrolled."
        >
          {courses.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </SelectField>
      )}
    </TaskForm>
  );
}
