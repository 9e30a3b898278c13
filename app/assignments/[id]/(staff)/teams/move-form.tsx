"use client";

import type { ReactNode } from "react";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { InputField } from "../../../../_components/field.tsx";
import { callApi } from "../../../../_lib/call-api.ts";

export function MoveForm({ path, team }: { path: string; team: string | null }): ReactNode {
  return (
    <EditForm
      whole
      saved={{ team }}
      save={({ team, expected }) => callApi("PUT", path, { team: team?.trim() || null, expected })}
      button="Move"
      done="Saved."
    >
      <InputField
        name="team"
        label="Team"
        hint="A new name makes a new team. Leave it empty for no team."
        autoComplete="off"
      />
      <p className="text-sm text-muted">
        A move changes no grade. The student keeps what was submitted for them, and the attempts that it used.
      </p>
    </EditForm>
  );
}
