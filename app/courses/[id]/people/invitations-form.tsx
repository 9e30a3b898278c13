"use client";

import { useState, type ReactNode } from "react";
import type { Person } from "../../../../server/courses/list-people.ts";
import { Empty } from "../../../_components/card.tsx";
import { CheckField } from "../../../_components/field.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { ApiError, requestApi } from "../../../_lib/call-api.ts";
import { plural } from "../../../_lib/plural.ts";
import { saveFile } from "../../../_lib/save-file.ts";

/** A member who has never signed in. */
type Waiting = Pick<Person, "email" | "account" | "mayIssueLink">;

export function InvitationsForm({ courseId, waiting }: { courseId: string; waiting: Waiting[] }): ReactNode {
  const [skipInvited, setSkipInvited] = useState(true);
  const [made, setMade] = useState(0);
  if (waiting.length === 0) return <Empty>Everyone in the course can sign in.</Empty>;
  const reachable = waiting.filter(({ mayIssueLink }) => mayIssueLink);
  const invited = reachable.filter(({ account }) => account === "invited").length;
  const planned = reachable.length - (skipInvited ? invited : 0);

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
        {plural(waiting.length, "person has", "people have")} never signed in.{" "}
        {reachable.length === 0 && "You can make a link for none of them."}
        {planned > 0 &&
          `The file will have ${plural(planned, "new link")}, each with a name and an address for a mail merge. Whoever has a link can set that account’s password.`}
      </p>
      <OutOfReach people={waiting.filter(({ mayIssueLink, account }) => !mayIssueLink && account === "new")} />
    </>
  );
  if (reachable.length === 0) return <div className="space-y-4 p-4">{summary}</div>;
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

function OutOfReach({ people }: { people: Waiting[] }): ReactNode {
  if (people.length === 0) return null;
  return (
    <p className="text-sm text-warn wrap-anywhere">
      Only an administrator can make a link for {people.map(({ email }) => email).join(", ")}, as{" "}
      {people.length === 1 ? "that account has" : "those accounts have"} a role or records outside your courses.
    </p>
  );
}
