import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readQuestion, type Question } from "../../server/lti/arrival.ts";
import { Refusal } from "../../server/refusal.ts";
import { Link } from "../_components/link.tsx";
import { Notice } from "../_components/notice.tsx";
import { requireOwnLaunch } from "../_lib/lti/launch-cookie.ts";
import { textOf, type SearchParams } from "../_lib/search-params.ts";
import { signedInUser } from "../_lib/session.ts";
import { JoinForm } from "./join-form.tsx";

export const metadata: Metadata = { title: "From your LMS" };

/** Where a launch stops when it does not yet know its account or its course. */
export default async function LaunchPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const launchId = textOf((await searchParams).launch) ?? "";
  const user = await signedInUser();
  let question: Question;
  try {
    await requireOwnLaunch(launchId);
    question = await readQuestion(user, launchId);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return (
      <Notice title="This cannot go ahead">
        <p className="text-sm">{error.message}</p>
      </Notice>
    );
  }
  const { platformName, contextTitle, name, email, courses, isLearner, mayCreateAccount } = question;
  return (
    <Notice title={courses ? "Link your course" : "Connect your account"}>
      <p className="text-sm wrap-anywhere">
        You come from <strong>{contextTitle}</strong> in {platformName}, as <strong>{name}</strong>
        {email && ` (${email})`}.
      </p>
      {user ? (
        <JoinForm launchId={launchId} question={question} email={user.email} />
      ) : (
        <>
          <p className="text-sm">
            {mayCreateAccount ? "If you have an account here, sign" : "Sign"} in once, to show which account is yours.
            From then on, {platformName} signs you in.
          </p>
          <Link
            href={`/sign-in?${new URLSearchParams({ next: `/lti?launch=${launchId}` })}`}
            className="button button-primary w-full py-2"
          >
            Sign in to Interleave
          </Link>
        </>
      )}
      {mayCreateAccount && (
        <a href={`/api/lti/arrive?launch=${launchId}&account=new`} className="button w-full py-2">
          Make me a new account
        </a>
      )}
      {!user && !mayCreateAccount && (
        <p className="text-sm text-muted">
          Never had a password here?{" "}
          {isLearner
            ? "Ask your instructor to sync the roster or to send you a link."
            : "Ask the course’s instructor or the site’s administrator for a link."}{" "}
          Then open Interleave from {platformName} again.
        </p>
      )}
    </Notice>
  );
}
