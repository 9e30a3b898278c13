import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readPair } from "../../../../../../server/similarity/read-pair.ts";
import { Link } from "../../../../../_components/link.tsx";
import { loadPage } from "../../../../../_lib/session.ts";
import { CAUTION } from "../wording.ts";
import { SideBySide } from "./side-by-side.tsx";

export const metadata: Metadata = { title: "A similar pair" };

export default async function PairPage({
  params,
}: {
  params: Promise<{ id: string; pairId: string }>;
}): Promise<ReactNode> {
  const { id, pairId } = await params;
  const pair = await loadPage((actor) => readPair(actor, id, pairId));
  return (
    <div className="space-y-4">
      <p className="text-sm">
        <Link href={`/assignments/${id}/similarity?against=${pair.against}`} className="link">
          All pairs
        </Link>
        <span className="text-muted">
          {" "}
          · Score {pair.score}. {CAUTION}
        </span>
      </p>
      {pair.outdated && (
        <p className="page-warning">The report is out of date, so these may no longer be the submissions that count.</p>
      )}
      <SideBySide pair={pair} />
    </div>
  );
}
