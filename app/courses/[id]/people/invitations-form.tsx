"use client";

import { useState, type ReactNode } from "react";
import { Empty } from "../../../_components/card.tsx";
import { CheckField } from "../../../_components/field.tsx";
import { MailInvitations } from "../../../_components/mail-invitations.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { ApiError, requestApi } from "../../../_lib/call-api.ts";
import { plural } from "../../../_lib/plural.ts";
import { saveFile } from "../../../_lib/save-file.ts";

/** Counts the members who have never signed in. */
export interface Waiting {
  waiting: number;
  /** Those for whom the user may make a link, and those of them who have one. */
  reachable: number;
  invited: number;
  /** The addresses of those who have no link, and can get one only from an administrator. */
  outOfReach: string[];
}

export function InvitationsForm({
  courseId,
  waiting,
  reachable,
  invited,
  outOfReach,
}: Waiting & { courseId: string }): ReactNode {
  const [skipInvited, setSkipInvited] = useState(true);
  const [made, setMade] = useState(0);
  if (waiting === 0) return <Empty>Everyone in the course can sign in.</Empty>;
  const planned = reachable - (skipInvited ? invited : 0);

  async function download(): Promise<void> {
    if (planned === 0)
      throw new ApiError("There are no new links to make. Clear the box to replace the old ones.", 409);
    const response = await requestApi("POST", `/courses/${courseId}/invitations`, { skipInvited });
    // Roles and links may have changed since the page was drawn.
    const count = Number(response.headers.get("X-Interleave-Links"));
    if (count > 0) await saveFile(response);
    setMade(count);
  }
  const summary = (
    <>
      <p className="text-sm">
        {plural(waiting, "person has", "people have")} never signed in.{" "}
        {reachable === 0 && "You can make a link for none of them."}
        {planned > 0 &&
          `The file will have ${plural(planned, "new link")}, each with a name and an address for a mail merge. Whoever has a link can set that account’s password.`}
      </p>
      <OutOfReach emails={outOfReach} />
    </>
  );
  if (reachable === 0) return <div className="space-y-4 p-4">{summary}</div>;
  const done =
    made > 0 ? `Downloaded ${plural(made, "link")}. Delete the file once it is sent.` : "There was no link to make.";
  return (
    <TaskForm onSubmit={download} button="Download CSV" done={done}>
      {summary}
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

export function MailInvitationsForm({
  courseId,
  waiting,
  reachable,
  invited,
  outOfReach,
}: Waiting & { courseId: string }): ReactNode {
  const [skipInvited, setSkipInvited] = useState(true);
  if (waiting === 0) return <Empty>Everyone in the course can sign in.</Empty>;
  const planned = reachable - (skipInvited ? invited : 0);
  return (
    <MailInvitations path={`/courses/${courseId}/invitations/mail`} body={{ skipInvited }} button="Send">
      <p className="text-sm">
        {plural(waiting, "person has", "people have")} never signed in.{" "}
        {planned > 0 && `This mails ${planned.toLocaleString("en")} of them a link that sets their password.`}
      </p>
      <OutOfReach emails={outOfReach} />
      {invited > 0 && (
        <CheckField
          label={`Leave out the ${invited.toLocaleString("en")} with a link already`}
          hint="A new link voids the earlier one, also one from another course."
          checked={skipInvited}
          onChange={(event) => setSkipInvited(event.target.checked)}
        />
      )}
    </MailInvitations>
  );
}

function OutOfReach({ emails }: { emails: string[] }): ReactNode {
  if (emails.length === 0) return null;
  return (
    <p className="text-sm text-warn wrap-anywhere">
      Only an administrator can make a link for {emails.join(", ")}, as{" "}
      {emails.length === 1 ? "that account has" : "those accounts have"} a role or records outside your courses.
    </p>
  );
}
