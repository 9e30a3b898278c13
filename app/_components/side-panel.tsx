import { useId, useLayoutEffect, type KeyboardEvent, type ReactNode, type Ref } from "react";

interface Props<Name> {
  /** Of the row of tabs. */
  label: string;
  tabs: { name: Name; label: string; content: ReactNode }[];
  current: Name;
  onChoose(name: Name): void;
  ref?: Ref<HTMLDivElement>;
}

/** What stands beside the editor. Every tab stays on the page, so that none loses its place. */
export function SidePanel<Name extends string>({ label, tabs, current, onChoose, ref }: Props<Name>): ReactNode {
  const id = useId();

  // A link in one tab may lead to another, and the focus must not be hidden with it.
  useLayoutEffect(() => {
    if (document.activeElement?.closest("[role=tabpanel][hidden]"))
      document.getElementById(`${id}-tab-${current}`)?.focus();
  }, [id, current]);

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const { name } = tabs.at((tabs.findIndex((tab) => tab.name === current) + step) % tabs.length)!;
    onChoose(name);
    document.getElementById(`${id}-tab-${name}`)?.focus();
  }

  return (
    <div ref={ref} className="card flex scroll-my-3 flex-col overflow-hidden max-lg:max-h-[72dvh]">
      <div
        role="tablist"
        aria-label={label}
        className="flex min-h-13 shrink-0 flex-wrap border-b border-line px-1"
        onKeyDown={onKeyDown}
      >
        {tabs.map(({ name, label }) => (
          <button
            key={name}
            id={`${id}-tab-${name}`}
            role="tab"
            aria-selected={name === current}
            aria-controls={`${id}-panel-${name}`}
            tabIndex={name === current ? 0 : -1}
            onClick={() => onChoose(name)}
            className="-mb-px cursor-pointer border-b-2 border-transparent px-3 font-semibold text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink max-sm:px-2 max-sm:py-2 max-sm:text-sm"
          >
            {label}
          </button>
        ))}
      </div>
      {tabs.map(({ name, content }) => (
        <div
          key={name}
          id={`${id}-panel-${name}`}
          role="tabpanel"
          aria-labelledby={`${id}-tab-${name}`}
          hidden={name !== current}
          tabIndex={0}
          className="relative min-h-0 flex-1 overflow-auto -outline-offset-2"
        >
          {content}
        </div>
      ))}
    </div>
  );
}
