import type { ReactNode } from "react";
import type { OwnTeam } from "../../../server/teams/own-team.ts";
import { InputField } from "../../_components/field.tsx";
import { TaskButton } from "../../_components/task-button.tsx";
import { TaskForm } from "../../_components/task-form.tsx";
import { callApi } from "../../_lib/call-api.ts";

interface Props {
  /** The assignment's route. */
  path: string;
  team: OwnTeam;
  /** The student can no longer change it. */
  isFinal: boolean;
  reload(): Promise<unknown>;
}

const LEAVING =
  "Leave this team? You all keep what has been submitted, and the attempts that it used. " +
  "If you have submitted together, only staff can put you in another team.";

export function TeamPanel({ path, team, isFinal, reload }: Props): ReactNode {
  const { madeBy, size, name, teammates, sent, received } = team;
  const mayChange = madeBy === "students" && !isFinal;

  async function change(method: string, route: string, body?: unknown): Promise<void> {
    await callApi(method, `${path}/team${route}`, body).catch((error: unknown) => {
      // A refusal mostly means that the team is no longer as it is shown.
      reload().catch(() => undefined);
      throw error;
    });
    await reload();
  }

  return (
    <div className="divide-y divide-line text-sm wrap-anywhere">
      <section className="space-y-2 p-4">
        <h2 className="font-semibold">{name ?? "You are not in a team"}</h2>
        {teammates.length > 0 ? (
          <>
            <ul aria-label="Members" className="list-disc pl-5">
              <li>You</li>
              {teammates.map((teammate, index) => (
                <li key={index}>{teammate.name}</li>
              ))}
            </ul>
            <p className="text-muted">
              What one of you submits from now on is submitted for all, and uses an attempt of each. Extensions and
              grace days are personal. Results that are held until the deadline wait for the last of your deadlines.
            </p>
          </>
        ) : (
          <p className="text-muted">What you submit now is yours alone, even if you get teammates later.</p>
        )}
        {madeBy === "staff" && <p className="text-muted">The course&rsquo;s staff make the teams.</p>}
        {mayChange && name !== null && (
          <TaskButton work={() => change("DELETE", "")} refresh={false} confirm={LEAVING}>
            Leave the team
          </TaskButton>
        )}
      </section>
      {mayChange && received.length > 0 && (
        <Invitations title="Invitations to you">
          {received.map(({ id, senderEmail, members }) => (
            <Invitation key={id} text={`${senderEmail} invites you to work with ${members.join(", ")}.`}>
              <TaskButton
                work={() => change("POST", `/invitations/${id}`, { expected: { members: members.join(", ") } })}
                refresh={false}
                className="button button-primary"
                label={`Accept the invitation from ${senderEmail}`}
              >
                Accept
              </TaskButton>
              <TaskButton
                work={() => change("DELETE", `/invitations/${id}`)}
                refresh={false}
                label={`Decline the invitation from ${senderEmail}`}
              >
                Decline
              </TaskButton>
            </Invitation>
          ))}
        </Invitations>
      )}
      {mayChange && teammates.length + 1 < size && (
        <TaskForm
          button="Invite"
          onSubmit={async (values, form) => {
            await change("POST", "/invitations", { email: values.get("email") });
            form.reset();
          }}
        >
          <InputField
            type="email"
            name="email"
            label="A classmate's email"
            hint={`Use the address that they sign in with. They find the invitation on this tab, and no mail is sent. A team has at most ${size} members.`}
            autoComplete="off"
            required
          />
        </TaskForm>
      )}
      {mayChange && sent.length > 0 && (
        <Invitations title="Waiting for an answer">
          {sent.map(({ id, email }) => (
            <Invitation key={id} text={email}>
              <TaskButton
                work={() => change("DELETE", `/invitations/${id}`)}
                refresh={false}
                label={`Withdraw the invitation to ${email}`}
              >
                Withdraw
              </TaskButton>
            </Invitation>
          ))}
        </Invitations>
      )}
    </div>
  );
}

function Invitations({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-2 p-4">
      <h2 className="font-semibold">{title}</h2>
      <ul aria-label={title} className="space-y-3">
        {children}
      </ul>
    </section>
  );
}

function Invitation({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-2">
      <span className="min-w-0 grow">{text}</span>
      {children}
    </li>
  );
}
