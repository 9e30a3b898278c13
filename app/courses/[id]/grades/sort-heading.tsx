import type { ReactNode } from "react";
import type { Direction } from "./sort-order.ts";

export interface SortHeadingProps {
  /** What the column sorts by, for a screen reader. */
  name: string;
  direction: Direction | undefined;
  onSort(): void;
  className?: string;
  /** Stands over the button. */
  above?: ReactNode;
  /** On the button. */
  children: ReactNode;
}

const ARROWS = { ascending: "↑", descending: "↓" };

export function SortHeading({ name, direction, onSort, className, above, children }: SortHeadingProps): ReactNode {
  return (
    <th scope="col" aria-sort={direction} className={className}>
      {above && <div>{above}</div>}
      <button type="button" className="min-h-6 cursor-pointer whitespace-nowrap hover:text-accent" onClick={onSort}>
        {children}
        <span className="sr-only">, sort by {name}</span>
        <span aria-hidden className={`ml-1 ${direction ? "text-accent" : "font-normal text-muted"}`}>
          {direction ? ARROWS[direction] : "⇅"}
        </span>
      </button>
    </th>
  );
}
