import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SiteHeader } from "./site-header.tsx";
import "./globals.css";

export const metadata: Metadata = { title: { default: "Interleave", template: "%s · Interleave" } };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body className="bg-page text-ink antialiased">
        <a href="#main" className="button fixed top-2.5 left-3 z-50 not-focus:sr-only">
          Skip to the content
        </a>
        <SiteHeader />
        <main id="main" className="mx-auto max-w-7xl px-3 py-6 sm:px-6">
          {children}
        </main>
      </body>
    </html>
  );
}
