import type { ReactNode } from "react";
import type { Match } from "../../../../../server/lms/plan-sync.ts";
import { DataTable } from "../../../../_components/data-table.tsx";
import { CheckField } from "../../../../_components/field.tsx";
import { plural } from "../../../../_lib/plural.ts";

interface Props {
  matches: Match[];
  confirmed: boolean;
  onConfirm(confirmed: boolean): void;
}

export function MatchTable({ matches, confirmed, onConfirm }: Props): ReactNode {
  if (matches.length === 0) return null;
  return (
    <div className="border-t border-line">
      <div className="space-y-3 p-4 text-sm">
        <h3 className="font-medium">{plural(matches.length, "student")} may have an account here already</h3>
        <p className="max-w-prose text-muted">
          A matching email or student ID does not prove whose an account is. Their grades wait until they open
          Interleave from the LMS and sign in once, or until you confirm the list.
        </p>
        <CheckField
          label="These are the same people"
          hint="Tick this only if students cannot choose their own email or ID in the LMS."
          checked={confirmed}
          onChange={({ target }) => onConfirm(target.checked)}
        />
      </div>
      <DataTable label="Possible matches">
        <thead>
          <tr>
            <th scope="col">In the LMS</th>
            <th scope="col">Account here</th>
            <th scope="col">If you confirm, the LMS user</th>
          </tr>
        </thead>
        <tbody>
          {matches.map(({ subject, email, lmsName, lmsEmail, opens }) => (
            <tr key={subject}>
              <th scope="row" className="min-w-52 font-medium wrap-anywhere">
                {lmsName}
                <span className="block text-xs font-normal text-muted">{lmsEmail}</span>
              </th>
              <td>{email}</td>
              <td className="min-w-52">
                {opens ? "Gets its grades, and can enter this unused account" : "Gets its grades"}
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </div>
  );
}
