"use client";

import type { ReactNode } from "react";
import { InputField } from "../_components/field.tsx";
import { NewPasswordFields, savePassword } from "../_components/new-password.tsx";
import { TaskForm } from "../_components/task-form.tsx";
import { callApi } from "../_lib/call-api.ts";

export function PasswordForm({ email }: { email: string }): ReactNode {
  async function change(values: FormData, form: HTMLFormElement): Promise<void> {
    const current = values.get("current");
    await savePassword(values, email, (password) => callApi("PUT", "/me/password", { current, password }));
    form.reset();
  }
  return (
    <TaskForm onSubmit={change} button="Change password" done="Changed. You are signed out everywhere else.">
      <InputField label="Current password" name="current" type="password" autoComplete="current-password" required />
      <NewPasswordFields email={email} />
    </TaskForm>
  );
}
