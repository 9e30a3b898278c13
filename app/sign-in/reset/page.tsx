import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { sendsMail } from "../../../server/mail/outbox.ts";
import { Link } from "../../_components/link.tsx";
import { Notice } from "../../_components/notice.tsx";
import { ResetForm } from "./reset-form.tsx";

export const metadata: Metadata = { title: "Forgot your password?" };

export default async function ResetPage(): Promise<ReactNode> {
  // The settings are those of the running site, not of its build.
  await connection();
  return (
    <Notice title="Forgot your password?">
      {sendsMail() ? (
        <ResetForm />
      ) : (
        <p className="text-sm text-muted">This site sends no mail. Ask your instructor for a link.</p>
      )}
      <Link href="/sign-in" className="link text-sm">
        Back to signing in
      </Link>
    </Notice>
  );
}
