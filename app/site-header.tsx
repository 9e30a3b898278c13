import { unstable_rethrow as rethrowIfNextSignal } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "./_components/link.tsx";
import { signedInUser } from "./_lib/session.ts";
import { signOutAction } from "./sign-in/actions.ts";

export async function SiteHeader(): Promise<ReactNode> {
  // With the database away the page below reports the fault, which needs the layout to render.
  const user = await signedInUser().catch((error: unknown) => {
    rethrowIfNextSignal(error);
    return null;
  });
  return (
    <header className="border-b border-line bg-surface">
      <div className="mx-auto flex h-14 max-w-7xl items-center justify-between gap-4 px-3 sm:px-6">
        <Link href="/" className="flex shrink-0 items-center gap-2 text-lg font-semibold tracking-tight">
          <img src="/icon.svg" alt="" width={22} height={22} />
          Interleave
        </Link>
        {user && (
          <form action={signOutAction} className="flex min-w-0 items-center gap-3 sm:gap-5">
            {user.isAdmin && (
              <Link href="/admin" className="shrink-0 text-sm text-muted hover:text-accent hover:underline">
                Admin
              </Link>
            )}
            <Link
              href="/account"
              aria-label={`Account of ${user.name}`}
              className="truncate text-sm text-muted hover:text-accent hover:underline"
            >
              <span className="sm:hidden">Account</span>
              <span className="max-sm:hidden">{user.name}</span>
            </Link>
            <button className="button shrink-0">Sign out</button>
          </form>
        )}
      </div>
    </header>
  );
}
