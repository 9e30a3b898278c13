import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import { MIN_PASSWORD_LENGTH } from "../../server/accounts/password-length.ts";
import { ApiError } from "../_lib/call-api.ts";
import { InputField } from "./field.tsx";

export function NewPasswordFields({ email }: { email: string }): ReactNode {
  const both = { type: "password", autoComplete: "new-password", required: true };
  return (
    <>
      <InputField
        {...both}
        label="New password"
        name="password"
        minLength={MIN_PASSWORD_LENGTH}
        hint={`At least ${MIN_PASSWORD_LENGTH} characters. A few unrelated words do well.`}
      />
      <InputField {...both} label="New password again" name="again" />
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
    </>
  );
}

/** Saves the password from `NewPasswordFields`. That ends every session, so it then begins a new one. */
export async function savePassword(
  values: FormData,
  email: string,
  save: (password: string) => Promise<unknown>,
): Promise<void> {
  const password = String(values.get("password"));
  if (password !== values.get("again")) throw new ApiError("The two passwords differ.", 400, "again");
  await save(password);
  const session = await signIn("credentials", { email, password, redirect: false, redirectTo: "/" }).catch(() => null);
  if (!session || session.error)
    throw new ApiError("The password is set, but signing in failed. Sign in with it.", 401);
}
