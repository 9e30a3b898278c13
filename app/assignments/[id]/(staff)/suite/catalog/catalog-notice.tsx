import type { ReactNode } from "react";
import type { CatalogUpdate } from "../../../../../../server/next-term/catalog-update.ts";
import { Link } from "../../../../../_components/link.tsx";

/** Nothing while the assignment is as the catalog has it. */
export function CatalogNotice({ id, update }: { id: string; update: CatalogUpdate | null }): ReactNode {
  if (!update || (!update.suites && update.parts.length === 0)) return null;
  const { newer, parts } = update;
  return (
    <p className={`mb-4 text-sm ${newer ? "card px-4 py-3 font-medium" : "text-muted"}`}>
      {newer && "The catalog has a newer suite for this assignment. "}
      {!newer && parts.length > 0 && "The catalog has other texts or solutions for this assignment. "}
      <Link href={`/assignments/${id}/suite/catalog`} className="link underline">
        Compare with the catalog
      </Link>
    </p>
  );
}
