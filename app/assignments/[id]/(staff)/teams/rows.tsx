import type { ReactNode } from "react";
import type { ListedStudent, ListedTeam } from "../../../../../server/teams/list-teams.ts";
import { ApiButton } from "../../../../_components/api-button.tsx";
import { ModalButton } from "../../../../_components/modal.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { MoveForm } from "./move-form.tsx";

export function TeamRow({ path, team }: { path: string; team: ListedTeam }): ReactNode {
  const { id, name, members, unshared } = team;
  return (
    <div role="group" aria-label={name} className="space-y-2 p-4">
      <h3 className="font-semibold wrap-anywhere">{name}</h3>
      <ul className="space-y-2">
        {members.map((member) => (
          <StudentRow key={member.id} path={path} student={member} team={name} />
        ))}
      </ul>
      {unshared > 0 && (
        <div className="flex flex-wrap items-center justify-between gap-2 rounded-md bg-sunken px-3 py-2">
          <p>Not all members have {plural(unshared, "earlier submission")}.</p>
          <ApiButton
            method="POST"
            path={`${path}/${id}/share`}
            movesGrades
            label={`Share earlier work in ${name}`}
            confirm={`Share earlier work in ${name}? Its members can then read it, and it uses their attempts. This cannot be undone.`}
          >
            Share earlier work
          </ApiButton>
        </div>
      )}
    </div>
  );
}

interface StudentProps {
  path: string;
  student: ListedStudent & { extensionDays?: number };
  team: string | null;
}

export function StudentRow({ path, student, team }: StudentProps): ReactNode {
  const { id, name, email, enrolled, extensionDays = 0 } = student;
  return (
    <li className="flex items-center justify-between gap-2">
      <div className="min-w-0 wrap-anywhere">
        {name} <span className="text-muted">{email}</span>{" "}
        {!enrolled && <span className="badge">No longer a student</span>}
        {extensionDays > 0 && <span className="badge">{plural(extensionDays, "day")} extension</span>}
      </div>
      <ModalButton
        text="Move"
        label={`Move ${name} (${email})`}
        title={`Move ${name}`}
        className="button shrink-0 py-1"
      >
        <MoveForm path={`${path}/members/${id}`} team={team} />
      </ModalButton>
    </li>
  );
}
