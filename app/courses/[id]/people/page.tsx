import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listPeople } from "../../../../server/courses/list-people.ts";
import { readCourse } from "../../../../server/courses/read-course.ts";
import { Card } from "../../../_components/card.tsx";
import { Link } from "../../../_components/link.tsx";
import { ModalButton } from "../../../_components/modal.tsx";
import { loadPage } from "../../../_lib/session.ts";
import { InvitationsForm } from "./invitations-form.tsx";
import { AddMemberForm } from "./member-forms.tsx";
import { PeopleList } from "./people-list.tsx";

export const metadata: Metadata = { title: "People" };

export default async function PeoplePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [ownId, { role, archived }, people] = await loadPage((actor) =>
    Promise.all([actor.id, readCourse(actor, id), listPeople(actor, id)]),
  );
  const mayChange = role === "instructor" && !archived;
  const waiting = people.filter(({ dropped, account }) => !dropped && account !== "active");
  const actions = (
    <>
      <a href={`/api/v1/courses/${id}/roster?format=csv`} download className="button">
        Download roster
      </a>
      {mayChange && (
        <>
          <Link href={`/courses/${id}/people/import`} className="button">
            Import roster
          </Link>
          <ModalButton text="Invitation links" title="Invitation links">
            <InvitationsForm courseId={id} waiting={waiting} />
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
      <PeopleList courseId={id} people={people} ownId={ownId} mayChange={mayChange} />
    </Card>
  );
}
