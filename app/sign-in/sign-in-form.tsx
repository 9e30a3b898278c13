"use client";

import { useActionState, type ReactNode } from "react";
import { Alert } from "../_components/alert.tsx";
import { Button } from "../_components/button.tsx";
import { signInAction } from "./actions.ts";

export function SignInForm({ next }: { next: string }): ReactNode {
  const [{ email, error }, action, pending] = useActionState(signInAction, { email: "" });
  return (
    <form action={action} className="space-y-4">
      <input type="hidden" name="next" value={next} />
      <label className="block text-sm font-medium">
        Email
        <input
          name="email"
          type="email"
          autoComplete="username"
          defaultValue={email}
          required
          className="field text-base"
        />
      </label>
      <label className="block text-sm font-medium">
        Password
        <input name="password" type="password" autoComplete="current-password" required className="field text-base" />
      </label>
      <Alert>{error}</Alert>
      <Button type="submit" busy={pending} className="button button-primary w-full py-2">
        Sign in
      </Button>
    </form>
  );
}
