import type { Metadata } from "next";
import { unstable_rethrow as rethrowIfNextSignal } from "next/navigation";
import type { ReactNode } from "react";
import { signedInUser } from "./_lib/session.ts";
import { AccountWatch } from "./account-watch.tsx";
import { DiskWarning } from "./disk-warning.tsx";
import { FreshPage } from "./fresh-page.tsx";
import { QueryProvider } from "./query-provider.tsx";
import { SiteHeader } from "./site-header.tsx";
import "./globals.css";

export const metadata: Metadata = { title: { default: "Interleave", template: "%s · Interleave" } };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // With the database away the page below reports the fault, which needs the layout to render.
  const user = await signedInUser().catch((error: unknown) => {
    rethrowIfNextSignal(error);
    return null;
  });
  return (
    <html lang="en">
      <body data-user={user?.id} className="bg-page text-ink antialiased">
        <a href="#main" className="button fixed top-2.5 left-3 z-50 not-focus:sr-only">
          Skip to the content
        </a>
        <SiteHeader />
        <main id="main" className="mx-auto max-w-7xl px-3 py-6 sm:px-6">
          <DiskWarning user={user} />
          {/* Nothing that one user fetched or typed is there for the next. */}
          <QueryProvider key={user?.id}>
            {user && <AccountWatch name={user.name} />}
            <FreshPage>{children}</FreshPage>
          </QueryProvider>
        </main>
      </body>
    </html>
  );
}
