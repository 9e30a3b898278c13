"use client";

import { useState, type ReactNode } from "react";
import { InputField } from "../../_components/field.tsx";
import { TaskForm } from "../../_components/task-form.tsx";
import { callApi } from "../../_lib/call-api.ts";
import { takeFocus } from "../../_lib/take-focus.ts";

export function ResetForm(): ReactNode {
  const [askedFor, setAskedFor] = useState<string>();
  async function ask(values: FormData): Promise<void> {
    const email = String(values.get("email"));
    await callApi("POST", "/links/request", { email });
    setAskedFor(email);
  }
  if (askedFor) {
    return (
      <p role="status" tabIndex={-1} ref={takeFocus} className="text-sm outline-none wrap-anywhere">
        If <strong>{askedFor}</strong> has an account here, a mail is on its way that says how to get in. If none comes
        in a few minutes, look in your spam folder, or ask your instructor for a link.
      </p>
    );
  }
  return (
    <TaskForm onSubmit={ask} button="Mail me a link" className="space-y-4">
      <InputField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
        hint="The address under which you were added to your course."
      />
    </TaskForm>
  );
}
