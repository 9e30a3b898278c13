import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Notice } from "../_components/notice.tsx";
import { returnPath } from "../_lib/return-path.ts";
import type { SearchParams } from "../_lib/search-params.ts";

export const metadata: Metadata = { title: "Too many pages" };

export default async function SlowDownPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  return (
    <Notice title="Too many pages at once">
      <p className="text-sm text-muted">
        Your account has asked for more pages than one minute allows. Stop any script or tab that keeps reloading, and
        try again in a minute. Your work is kept, and a workspace that is already open can still submit.
      </p>
      <a href={returnPath((await searchParams).next)} className="button button-primary">
        Try again
      </a>
    </Notice>
  );
}
