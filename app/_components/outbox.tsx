"use client";

import type { ReactNode } from "react";
import type { OutboxView, TroubledMail } from "../../server/mail/read-outbox.ts";
import { callApi } from "../_lib/call-api.ts";
import { plural } from "../_lib/plural.ts";
import { useFetched } from "../_lib/use-fetched.ts";
import { Alert } from "./alert.tsx";
import { Card, Empty } from "./card.tsx";
import { DataTable } from "./data-table.tsx";
import { LocalTime } from "./local-time.tsx";
import { TaskButton } from "./task-button.tsx";

const KINDS: Record<TroubledMail["kind"], string> = {
  invitation: "Invitation",
  reset: "Password reset",
  grades: "Notice of grades",
};

/** What was sent, and what did not get through. */
export function Outbox({ path, rendered }: { path: string; rendered: OutboxView }): ReactNode {
  const { data, trouble, load } = useFetched(path, { rendered, every: () => 5000 });
  const { enabled, counts, troubled, troubledCount } = data;
  const retry = troubledCount > 0 && (
    <TaskButton work={() => callApi("POST", `${path}/retry`).then(load)} refresh={false}>
      Try again now
    </TaskButton>
  );
  return (
    <Card title="Mail" actions={retry}>
      <div className="space-y-1 border-b border-line p-4 text-sm">
        <Alert>{trouble}</Alert>
        {!enabled && <p className="text-warn">This site sends no mail, as its SMTP_URL is not set.</p>}
        <p className="font-medium">
          {counts.sent.toLocaleString("en")} sent, {counts.waiting.toLocaleString("en")} waiting,{" "}
          {counts.failed.toLocaleString("en")} failed
        </p>
        <p className="text-muted">
          Sent means that the mail server took it. A notice of grades waits until its student can see theirs.
          {troubledCount > troubled.length &&
            ` These are the newest ${troubled.length} of ${plural(troubledCount, "mail")} that did not get through.`}
        </p>
      </div>
      {troubled.length === 0 ? (
        <Empty>No mail is held up by a fault.</Empty>
      ) : (
        <DataTable label="Mail that did not get through" stacked>
          <thead>
            <tr>
              {["To", "What", "Why", "Next try"].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {troubled.map(({ id, address, kind, about, fault, nextTryAt }) => (
              <tr key={id}>
                <th scope="row" className="min-w-48 font-medium wrap-anywhere">
                  {address}
                </th>
                <td>
                  {KINDS[kind]}
                  {about && <span className="hint mt-0 wrap-anywhere">{about}</span>}
                </td>
                <td className="wrap-anywhere">{fault}</td>
                <td className="whitespace-nowrap" data-label={nextTryAt ? "Next try" : undefined}>
                  {nextTryAt ? <LocalTime iso={nextTryAt} /> : <span className="badge text-bad">Failed</span>}
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </Card>
  );
}
