"use client";

import type { ReactNode } from "react";
import type { TeamRules } from "../../../../../server/teams/team-rules.ts";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { InputField, SelectField } from "../../../../_components/field.tsx";
import { callApi } from "../../../../_lib/call-api.ts";

const HINTS = {
  none: "Each student works alone.",
  staff: "Move students into teams, or import them. A student without a team works alone.",
  students: "A student invites a classmate by email, who accepts. You can still move anybody.",
};

export function RulesForm({ path, rules }: { path: string; rules: TeamRules }): ReactNode {
  return (
    <EditForm saved={rules} save={(edit) => callApi("PATCH", path, edit)} button="Save" done="Saved.">
      {({ teamMode }) => (
        <>
          <SelectField
            name="teamMode"
            label="Who makes the teams"
            hint={teamMode === "none" && rules.teamMode !== "none" ? "Saving removes all teams." : HINTS[teamMode]}
          >
            <option value="none">No teams</option>
            <option value="staff">Staff</option>
            <option value="students">Students</option>
          </SelectField>
          {teamMode === "students" && (
            <InputField type="number" name="teamSize" label="Largest team" min={2} max={20} required />
          )}
        </>
      )}
    </EditForm>
  );
}
