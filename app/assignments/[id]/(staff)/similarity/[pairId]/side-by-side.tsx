"use client";

import { useState, type ReactNode } from "react";
import type { PairView } from "../../../../../../server/similarity/read-pair.ts";
import { Card } from "../../../../../_components/card.tsx";
import { describeOthers } from "../wording.ts";
import { MarkedSide, markId, SIDES } from "./marked-side.tsx";

export function SideBySide({ pair }: { pair: PairView }): ReactNode {
  const [chosen, setChosen] = useState<number>();
  function choose(passage: number): void {
    setChosen(passage);
    for (const side of SIDES) {
      const mark = document.getElementById(markId(side, passage))!;
      // Only the pane scrolls, so that the list of passages stays where it is.
      const pane = mark.closest("[data-pane]")!;
      pane.scrollBy({ top: mark.getBoundingClientRect().top - pane.getBoundingClientRect().top - 40 });
    }
  }
  return (
    <>
      <Card title="Shared passages">
        <div className="space-y-2 p-4 text-sm">
          <p className="text-muted">
            Choose one to see it on both sides. Each says how many of the class&apos;s other submissions in this
            language have all of it.
          </p>
          <ol className="flex max-h-40 flex-wrap gap-2 overflow-y-auto p-1">
            {pair.passages.map(({ others }, at) => (
              <li key={at}>
                <button
                  type="button"
                  aria-pressed={at === chosen}
                  className="button font-normal aria-pressed:border-accent aria-pressed:text-accent"
                  onClick={() => choose(at)}
                >
                  <span className="font-semibold">{at + 1}.</span> {describeOthers(others, pair.outOf)}
                </button>
              </li>
            ))}
          </ol>
        </div>
      </Card>
      <div className="grid gap-4 md:grid-cols-2">
        {SIDES.map((side) => (
          <MarkedSide key={side} pair={pair} side={side} chosen={chosen} onChoose={choose} />
        ))}
      </div>
    </>
  );
}
