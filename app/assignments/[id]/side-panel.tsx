import { useId, useState, type KeyboardEvent, type ReactNode } from "react";

interface Props {
  statement: ReactNode;
  history: ReactNode;
  historyCount: number;
}

/** The statement or the history. Both stay on the page, so that neither loses its place. */
export function SidePanel({ statement, history, historyCount }: Props): ReactNode {
  const id = useId();
  const [current, setCurrent] = useState(0);
  const tabs = [
    { label: "Statement", content: statement },
    { label: historyCount > 0 ? `History (${historyCount})` : "History", content: history },
  ];

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    setCurrent(1 - current);
    document.getElementById(`${id}-tab-${1 - current}`)?.focus();
  }

  return (
    <div className="card flex flex-col overflow-hidden max-lg:max-h-[55dvh] lg:col-span-2">
      <div
        role="tablist"
        aria-label="Assignment"
        className="flex h-13 shrink-0 border-b border-line px-1"
        onKeyDown={onKeyDown}
      >
        {tabs.map(({ label }, index) => (
          <button
            key={index}
            id={`${id}-tab-${index}`}
            role="tab"
            aria-selected={index === current}
            aria-controls={`${id}-panel-${index}`}
            tabIndex={index === current ? 0 : -1}
            onClick={() => setCurrent(index)}
            className="-mb-px cursor-pointer border-b-2 border-transparent px-3 font-semibold text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            {label}
          </button>
        ))}
      </div>
      {tabs.map(({ content }, index) => (
        <div
          key={index}
          id={`${id}-panel-${index}`}
          role="tabpanel"
          aria-labelledby={`${id}-tab-${index}`}
          hidden={index !== current}
          tabIndex={0}
          className="relative min-h-0 flex-1 overflow-auto -outline-offset-2"
        >
          {content}
        </div>
      ))}
    </div>
  );
}
