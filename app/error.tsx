"use client";

import type { ReactNode } from "react";
import { Notice } from "./_components/notice.tsx";

export default function ErrorPage({ retry }: { retry(): void }): ReactNode {
  return (
    <Notice title="This page could not be loaded">
      <p className="text-muted">The fault is on the server&rsquo;s side.</p>
      <button className="button" onClick={retry}>
        Try again
      </button>
    </Notice>
  );
}
