import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listPeople, type Person } from "../../../../server/courses/list-people.ts";
import { pageOfPeople } from "../../../../server/courses/page-of-people.ts";
import { readCourse } from "../../../../server/courses/read-course.ts";
import { isLinked } from "../../../../server/lms/link.ts";
import { sendsMail } from "../../../../server/mail/outbox.ts";
import { Card } from "../../../_components/card.tsx";
import { Link } from "../../../_components/link.tsx";
import { ModalButton } from "../../../_components/modal.tsx";
import { loadPage } from "../../../_lib/session.ts";
import { InvitationsForm, MailInvitationsForm, type Waiting } from "./invitations-form.tsx";
import { AddMemberForm } from "./member-forms.tsx";
import { PeopleList } from "./people-list.tsx";

export const metadata: Metadata = { title: "People" };

export default async function PeoplePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [ownId, { role, archived }, people, linked] = await loadPage((actor) =>
    Promise.all([actor.id, readCourse(actor, id), listPeople(actor, id), isLinked(actor, id)]),
  );
  const mayChange = role === "instructor" && !archived;
  const actions = (
    <>
      <a href={`/api/v1/courses/${id}/roster?format=csv`} download className="button">
        Download roster
      </a>
      {mayChange && (
        <>
          {linked && (
            <Link href={`/courses/${id}/people/sync`} className="button">
              Sync with the LMS
            </Link>
          )}
          <Link href={`/courses/${id}/people/import`} className="button">
            Import roster
          </Link>
          {sendsMail() && (
            <ModalButton text="Mail invitations" title="Mail invitations">
              <MailInvitationsForm courseId={id} {...countWaiting(people)} />
            </ModalButton>
          )}
          <ModalButton text="Invitation links" title="Invitation links">
            <InvitationsForm courseId={id} {...countWaiting(people)} />
          </ModalButton>
          <ModalButton text="Add person" title="Add a person" className="button button-primary">
            <AddMemberForm courseId={id} />
          </ModalButton>
        </>
      )}
    </>
  );
  return (
    <Card title="People" actions={actions}>
      <PeopleList courseId={id} first={pageOfPeople(people)} ownId={ownId} mayChange={mayChange} />
    </Card>
  );
}

function countWaiting(people: Person[]): Waiting {
  const waiting = people.filter(({ dropped, account }) => !dropped && account !== "active");
  const reachable = waiting.filter(({ mayIssueLink }) => mayIssueLink);
  return {
    waiting: waiting.length,
    reachable: reachable.length,
    invited: reachable.filter(({ account }) => account === "invited").length,
    outOfReach: waiting
      .filter(({ mayIssueLink, account }) => !mayIssueLink && account === "new")
      .map(({ email }) => email),
  };
}
