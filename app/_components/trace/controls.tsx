import type { ReactNode } from "react";
import type { Player } from "./use-player.ts";

const ICONS = {
  start: "M4 3v10M12 3 7 8l5 5",
  back: "M10 3 5 8l5 5",
  forward: "m6 3 5 5-5 5",
  end: "M12 3v10M4 3l5 5-5 5",
};

/** `children` come last in the bar. */
export function Controls({ player, children }: { player: Player; children: ReactNode }): ReactNode {
  const { run, position, laps, goTo, back, forward, nextKeyStep, remarks } = player;
  const count = run.steps.length;
  const place = position === 0 ? "Start" : `Step ${position} of ${count}`;
  return (
    <div className="sticky top-0 z-20 flex flex-wrap items-center gap-x-3 gap-y-1.5 bg-surface py-1.5">
      <div className="flex gap-1">
        <StepButton icon="start" label="Go to the start" shortcut="Home" action={back && (() => goTo(0))} />
        <StepButton icon="back" label="Step back" shortcut="ArrowLeft" action={back} />
        <StepButton icon="forward" label="Step forward" shortcut="ArrowRight" action={forward} />
        <StepButton
          icon="end"
          label="Go to the end"
          shortcut="End"
          action={position < count ? () => goTo(count) : null}
        />
      </div>
      <p className="min-w-24 font-medium whitespace-nowrap tabular-nums">
        {place}
        {laps > 0 && <span className="text-warn"> ↻ turn {laps + 1}</span>}
      </p>
      <div className="flex grow basis-60 items-center gap-2">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={place}
          max={count}
          value={position}
          onChange={(event) => goTo(event.target.valueAsNumber)}
          className="h-6 w-0 grow cursor-pointer accent-accent"
        />
        {nextKeyStep && (
          <button type="button" className="button shrink-0" title="Key: K" aria-keyshortcuts="K" onClick={nextKeyStep}>
            {remarks.size > 0 || run.loopStart === null ? "Next key step" : "Go to the loop"}
          </button>
        )}
        {children}
      </div>
    </div>
  );
}

interface StepButtonProps {
  icon: keyof typeof ICONS;
  label: string;
  shortcut: string;
  action: (() => void) | null;
}

/** Never `disabled`, which would drop the focus at either end of the trace. */
function StepButton({ icon, label, shortcut, action }: StepButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="button px-2.5 py-2 aria-disabled:cursor-default aria-disabled:text-muted/50"
      aria-label={label}
      title={label}
      aria-keyshortcuts={shortcut}
      aria-disabled={!action}
      onClick={action ?? undefined}
    >
      <svg aria-hidden viewBox="0 0 16 16" className="size-4 fill-none stroke-current stroke-2">
        <path d={ICONS[icon]} strokeLinecap="round" strokeLinejoin="round" />
      </svg>
    </button>
  );
}
