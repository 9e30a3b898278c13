import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Notice } from "../_components/notice.tsx";
import { signedInUser } from "../_lib/session.ts";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(): Promise<ReactNode> {
  if (await signedInUser()) redirect("/");
  return (
    <Notice title="Sign in">
      <SignInForm />
    </Notice>
  );
}
