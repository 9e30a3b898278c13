import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { IdentityProblem } from "../../server/accounts/identities.ts";
import { readSettings } from "../../server/settings.ts";
import { Alert } from "../_components/alert.tsx";
import { Link } from "../_components/link.tsx";
import { Notice } from "../_components/notice.tsx";
import { returnPath } from "../_lib/return-path.ts";
import type { SearchParams } from "../_lib/search-params.ts";
import { signedInUser } from "../_lib/session.ts";
import { ProviderButton } from "./provider-button.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata: Metadata = { title: "Sign in" };

const PROBLEMS: Record<IdentityProblem, string> = {
  "unknown-person":
    "No account here has the email address that you signed in with. Ask your instructor to add that address to the course.",
  "unverified-email":
    "Your provider did not confirm your email address, so we cannot tell which account is yours. Verify it there, or ask your instructor for an invitation link.",
  "other-identity":
    "The account with your email address is linked to another identity at your provider. Ask your instructor for a reset link.",
};
const OTHER_PROBLEM =
  "Signing in was cancelled or did not work. Try again; if it keeps failing, tell the site's administrator.";

export default async function SignInPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const { next: asked, error } = await searchParams;
  const next = returnPath(asked);
  if (await signedInUser()) redirect(next);
  const { oidc, smtp } = readSettings();
  const known = Object.entries(PROBLEMS).find(([code]) => code === error);
  return (
    <Notice title="Sign in">
      <Alert>{error && (known?.[1] ?? OTHER_PROBLEM)}</Alert>
      {oidc && (
        <>
          <ProviderButton name={oidc.name} next={next} />
          <p className="text-center text-sm text-muted">or</p>
        </>
      )}
      <SignInForm next={next} />
      {smtp && (
        <p className="text-sm">
          <Link href="/sign-in/reset" className="link">
            Forgot your password?
          </Link>
        </p>
      )}
      <p className="text-sm text-muted">
        {smtp ? "New here?" : "New here, or locked out?"} Ask your instructor for a link.
      </p>
    </Notice>
  );
}
