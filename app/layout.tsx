import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SiteHeader } from "./_components/site-header.tsx";
import "./globals.css";

export const metadata: Metadata = { title: { default: "Interleave", template: "%s · Interleave" } };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body className="bg-page text-ink antialiased">
        <SiteHeader />
        <main className="mx-auto max-w-7xl px-3 py-6 sm:px-6">{children}</main>
      </body>
    </html>
  );
}
