"use client";

import type { ReactNode } from "react";
import { callApi } from "../_lib/call-api.ts";
import { EditForm } from "./edit-form.tsx";
import { InputField } from "./field.tsx";

/** Renames the account that `path` is the route of. */
export function NameForm({ path, name }: { path: string; name: string }): ReactNode {
  return (
    <EditForm saved={{ name }} save={(edit) => callApi("PATCH", path, edit)} button="Save name" done="Saved.">
      <InputField
        label="Name"
        name="name"
        required
        maxLength={200}
        autoComplete="off"
        hint="A student's name in a course's roster and gradebook stays as it is. The course's instructor can change that one."
      />
    </EditForm>
  );
}
