import { useState, type ReactNode } from "react";
import { pageOf } from "../../server/support/paging.ts";
import { Pager } from "./pager.tsx";

interface Props<Row> {
  /** What the rows are, in the plural. */
  of: string;
  rows: Row[];
  children(shown: Row[]): ReactNode;
}

/** Draws one page of a list that the browser has whole. */
export function PagedRows<Row>({ of, rows, children }: Props<Row>): ReactNode {
  const [wanted, turn] = useState(1);
  const { rows: shown, page } = pageOf(rows, wanted);
  return (
    <>
      <Pager of={of} page={page} onTurn={turn} />
      {children(shown)}
    </>
  );
}
