"use client";

import { useMemo, useState, type ReactNode } from "react";
import type { TeamPlan } from "../../../../../server/teams/assign-teams.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Card } from "../../../../_components/card.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { SelectField } from "../../../../_components/field.tsx";
import { NoteList } from "../../../../_components/note-list.tsx";
import { PagedRows } from "../../../../_components/paged-rows.tsx";
import { NO_FILE, TableFileFields } from "../../../../_components/table-file-fields.tsx";
import { TaskButton } from "../../../../_components/task-button.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";
import { usePreview } from "../../../../_lib/use-preview.ts";

export function ImportTeams({ path }: { path: string }): ReactNode {
  const [file, setFile] = useState(NO_FILE);
  const query = new URLSearchParams(file.encoding ? { encoding: file.encoding } : {});
  return (
    <Card title="Import from a file">
      <div className="space-y-4 p-4">
        <TableFileFields
          label="File of teams"
          hint="CSV or xlsx, with a row for each student and columns such as Email and Team. Students who are not in it stay where they are."
          value={file}
          onChange={setFile}
        />
      </div>
      <Plan path={`${path}/import`} query={query} body={file.bytes} />
    </Card>
  );
}

export function CopyTeams({ path, sources }: { path: string; sources: { id: string; title: string }[] }): ReactNode {
  const [from, setFrom] = useState("");
  const body = useMemo(() => (from ? new Blob([JSON.stringify({ from })]) : null), [from]);
  return (
    <Card title="Take another assignment's teams">
      <SelectField
        label="Assignment"
        hint="They replace the teams here."
        className="p-4"
        value={from}
        onChange={({ target }) => setFrom(target.value)}
      >
        <option value="">Choose…</option>
        {sources.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </SelectField>
      <Plan path={`${path}/copy`} query={new URLSearchParams()} body={body} />
    </Card>
  );
}

/** What posting `body` would do, and the button that does just that. */
function Plan({ path, query, body }: { path: string; query: URLSearchParams; body: Blob | null }): ReactNode {
  const { answer, error, pending, retry } = usePreview<TeamPlan>(path, query, body);
  if (!body) return null;
  if (!answer) {
    return <div className="px-4 pb-4 text-sm">{error ? <Alert>{error}</Alert> : <p role="status">Reading…</p>}</div>;
  }
  const { moves, teams, largestTeam, withoutTeam, problems, fingerprint } = answer;
  const apply = (): Promise<unknown> => callApi("POST", `${path}?expect=${fingerprint}&${query}`, body).finally(retry);
  return (
    <div className="border-t border-line text-sm" aria-busy={pending}>
      <p role="status" className="p-4">
        {moves.length === 0 ? "Nobody is left to move." : `This moves ${plural(moves.length, "student")}.`} That makes{" "}
        {plural(teams, "team")}
        {teams > 0 && `, the largest with ${plural(largestTeam, "member")}`}
        {withoutTeam > 0 && `, and leaves ${plural(withoutTeam, "student")} without one`}.
      </p>
      {moves.length > 0 && (
        <PagedRows of="moves" rows={moves}>
          {(shown) => (
            <DataTable label="Moves">
              <thead>
                <tr>
                  <th scope="col">Student</th>
                  <th scope="col">From</th>
                  <th scope="col">To</th>
                </tr>
              </thead>
              <tbody>
                {shown.map(({ id, name, email, from, to }) => (
                  <tr key={id}>
                    <th scope="row" className="font-normal wrap-anywhere">
                      {name} <span className="block text-xs text-muted">{email}</span>
                    </th>
                    <td>{from ?? "No team"}</td>
                    <td>{to ?? "No team"}</td>
                  </tr>
                ))}
              </tbody>
            </DataTable>
          )}
        </PagedRows>
      )}
      <NoteList title="To check" notes={problems.map(({ message }) => message)} />
      {moves.length > 0 && (
        <div className="space-y-2 border-t border-line p-4">
          <TaskButton work={apply} className="button button-primary">
            Apply {plural(moves.length, "move")}
          </TaskButton>
        </div>
      )}
    </div>
  );
}
