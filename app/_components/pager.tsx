"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { useOptimistic, useTransition, type ReactNode } from "react";
import { lastPageOf, type Page } from "../../server/support/paging.ts";
import { Button } from "./button.tsx";

interface Props {
  /** What the list holds, in the plural. */
  of: string;
  page: Page;
  /** The page that is on its way. */
  coming?: number;
  onTurn(number: number): void;
}

/** Stands above a list, so that turning leaves the reader at its top. A list that fits one page has none. */
export function Pager({ of, page, coming, onTurn }: Props): ReactNode {
  const last = lastPageOf(page);
  if (last === 1) return null;
  const number = coming ?? page.number;
  const [from, to, total] = [
    (page.number - 1) * page.size + 1,
    Math.min(page.number * page.size, page.total),
    page.total,
  ].map((count) => count.toLocaleString("en"));
  return (
    <nav
      aria-label={`Pages of ${of}`}
      className="flex flex-wrap items-center justify-between gap-2 border-b border-line px-4 py-2 text-sm"
    >
      <span aria-live="polite" className="text-muted tabular-nums">
        {number === page.number ? `${from}–${to} of ${total}` : "Loading…"}
      </span>
      <span className="flex flex-wrap items-center gap-2">
        <Button disabled={number === 1} onClick={() => onTurn(number - 1)}>
          Previous
        </Button>
        <select
          aria-label="Page"
          className="button"
          value={number}
          onChange={(event) => {
            // A form around the list must not take this for an edit.
            event.stopPropagation();
            onTurn(Number(event.target.value));
          }}
        >
          {Array.from({ length: last }, (_, index) => (
            <option key={index} value={index + 1}>{`Page ${index + 1}`}</option>
          ))}
        </select>
        <Button disabled={number === last} onClick={() => onTurn(number + 1)}>
          Next
        </Button>
      </span>
    </nav>
  );
}

/** For a list that the server renders: the page's number is a parameter of the address. */
export function AddressPager({
  parameter = "page",
  ...pager
}: Pick<Props, "of" | "page"> & { parameter?: string }): ReactNode {
  const router = useRouter();
  const query = useSearchParams();
  const [coming, setComing] = useOptimistic(pager.page.number);
  const [, startTransition] = useTransition();
  function turn(number: number): void {
    const next = new URLSearchParams(query);
    next.set(parameter, String(number));
    startTransition(() => {
      setComing(number);
      router.push(`?${next}`, { scroll: false });
    });
  }
  return <Pager {...pager} coming={coming} onTurn={turn} />;
}
