"use client";

import { useState, type ReactNode } from "react";
import type { NewToken } from "../../server/accounts/tokens.ts";
import { InputField } from "../_components/field.tsx";
import { OneTimeSecret } from "../_components/one-time-secret.tsx";
import { TaskForm } from "../_components/task-form.tsx";
import { callApi } from "../_lib/call-api.ts";

export function TokenForm({ liveIds }: { liveIds: string[] }): ReactNode {
  const [made, setMade] = useState<NewToken>();
  async function create(values: FormData, form: HTMLFormElement): Promise<void> {
    setMade(await callApi<NewToken>("POST", "/me/tokens", { name: values.get("name") }));
    form.reset();
  }
  return (
    <div className="space-y-4 border-t border-line p-4">
      {made && liveIds.includes(made.id) && (
        <OneTimeSecret label="Your new token" value={made.token}>
          Copy it now, as it is not shown again. Send it in the header <code>Authorization: Bearer TOKEN</code>.
        </OneTimeSecret>
      )}
      <TaskForm onSubmit={create} button="Create token" className="space-y-4">
        <InputField
          label="Token name"
          name="name"
          required
          maxLength={100}
          autoComplete="off"
          hint="Say where you will use it. A token can do all that you can."
        />
      </TaskForm>
    </div>
  );
}
