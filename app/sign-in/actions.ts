"use server";

import { CredentialsSignin } from "next-auth";
import { redirect } from "next/navigation";
import { signIn, SignInHeldBack, signOut } from "../_lib/auth.ts";
import { returnPath } from "../_lib/return-path.ts";

export interface SignInState {
  email: string;
  error?: string;
}

export async function signInAction(_: SignInState, form: FormData): Promise<SignInState> {
  const email = String(form.get("email"));
  try {
    await signIn("credentials", { email, password: form.get("password"), redirect: false });
  } catch (error) {
    if (error instanceof SignInHeldBack) return { email, error: error.refusal.message };
    if (error instanceof CredentialsSignin) return { email, error: "The email or the password is wrong." };
    throw error;
  }
  redirect(returnPath(form.get("next")));
}

export async function signOutAction(): Promise<void> {
  await signOut({ redirect: false });
  redirect("/sign-in");
}
