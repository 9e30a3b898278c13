"use client";

import { useState, type ReactNode } from "react";
import { Empty } from "../../../_components/card.tsx";
import { CheckField } from "../../../_components/field.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { ApiError, requestApi } from "../../../_lib/call-api.ts";
import { plural } from "../../../_lib/plural.ts";
import { saveFile } from "../../../_lib/save-file.ts";

interface Props {
  courseId: string;
  /** How many have never signed in. */
  waiting: number;
  /** How many of those have a link. */
  invited: number;
}

export function InvitationsForm({ courseId, waiting, invited }: Props): ReactNode {
  const [skipInvited, setSkipInvited] = useState(true);
  if (waiting === 0) return <Empty>Everyone in the course can sign in.</Empty>;
  async function download(): Promise<void> {
    if (skipInvited && invited === waiting)
      throw new ApiError("They all have a link already. Clear the box to replace those links.", 409);
    await saveFile(await requestApi("POST", `/courses/${courseId}/invitations`, { skipInvited }));
  }
  return (
    <TaskForm onSubmit={download} button="Download CSV" done="Downloaded. Delete the file once it is sent.">
      <p className="text-sm">
        {plural(waiting, "person has", "people have")} never signed in. The file has a name, an address and a one-time
        link for each, ready for a mail merge. Whoever has a link can set that account&rsquo;s password.
      </p>
      {invited > 0 && (
        <CheckField
          label={`Leave out the ${invited.toLocaleString("en")} with a link already`}
          hint="A new link voids the earlier one, also one from another course."
          checked={skipInvited}
          onChange={(event) => setSkipInvited(event.target.checked)}
        />
      )}
    </TaskForm>
  );
}
