"use client";

import type { ReactNode } from "react";
import { Notice } from "./_components/notice.tsx";

/** Only a fault on the server has a digest, which its log holds too. */
export default function ErrorPage({ error, retry }: { error: { digest?: string }; retry(): void }): ReactNode {
  return (
    <Notice title="This page could not be loaded">
      <title>Error · Interleave</title>
      <p className="text-sm text-muted">
        {error.digest
          ? `The server failed. If it happens again, give the site’s administrator this reference: ${error.digest}.`
          : "The connection was lost, or the page failed in your browser."}
      </p>
      <div className="flex flex-wrap gap-2">
        <button className="button button-primary" onClick={retry}>
          Try again
        </button>
        {/* A full load, which also leaves a fault of the home page behind. */}
        <a href="/" className="button">
          Go to your courses
        </a>
      </div>
    </Notice>
  );
}
