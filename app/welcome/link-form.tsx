"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import type { LinkView } from "../../server/accounts/redeem-link.ts";
import { Alert } from "../_components/alert.tsx";
import { Link } from "../_components/link.tsx";
import { NewPasswordFields, savePassword } from "../_components/new-password.tsx";
import { Notice } from "../_components/notice.tsx";
import { TaskForm } from "../_components/task-form.tsx";
import { callApi } from "../_lib/call-api.ts";

function onHashChange(notify: () => void): () => void {
  window.addEventListener("hashchange", notify);
  return () => window.removeEventListener("hashchange", notify);
}

/** The token is in the address's fragment, which only the browser sees. */
export function LinkForm(): ReactNode {
  const token = useSyncExternalStore(
    onHashChange,
    () => location.hash.slice(1),
    () => null,
  );
  if (token === "") return <Broken>The address is incomplete. Open the whole link that you were sent.</Broken>;
  return token === null ? <Checking /> : <PasswordForm key={token} token={token} />;
}

function Checking(): ReactNode {
  return (
    <Notice title="Set your password">
      <p role="status" className="text-sm text-muted">
        Checking the link…
      </p>
    </Notice>
  );
}

function Broken({ children }: { children: ReactNode }): ReactNode {
  return (
    <Notice title="This link does not work">
      <Alert>{children}</Alert>
      <Link href="/sign-in" className="link text-sm">
        Sign in with your password
      </Link>
    </Notice>
  );
}

function PasswordForm({ token }: { token: string }): ReactNode {
  const router = useRouter();
  const [link, setLink] = useState<LinkView | Error>();
  useEffect(() => {
    callApi<LinkView>("POST", "/links/inspect", { token }).then(setLink, setLink);
  }, [token]);

  if (!link) return <Checking />;
  if (link instanceof Error) return <Broken>{link.message}</Broken>;
  const { kind, email } = link;
  async function redeem(values: FormData): Promise<void> {
    await savePassword(values, email, (password) => callApi("POST", "/links/redeem", { token, password }));
    router.replace("/");
  }
  return (
    <Notice title={kind === "reset" ? "Reset your password" : "Welcome to Interleave"}>
      <p className="text-sm text-muted wrap-anywhere">
        Choose a password for <strong className="text-ink">{email}</strong>.
        {kind === "reset" && " This signs you out everywhere else, and revokes your API tokens."}
      </p>
      <TaskForm onSubmit={redeem} button="Set password and sign in" className="space-y-4">
        <NewPasswordFields email={email} />
      </TaskForm>
    </Notice>
  );
}
