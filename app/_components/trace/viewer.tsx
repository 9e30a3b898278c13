import { useEffect, useRef, type CSSProperties, type KeyboardEvent, type ReactNode } from "react";
import type { SourceFile } from "../../../grader/program/source-files.ts";
import { announce } from "./announce.ts";
import { Chooser } from "./chooser.tsx";
import { Controls } from "./controls.tsx";
import { CostPanel } from "./cost-panel.tsx";
import { HeapDrawing } from "./heap-drawing.tsx";
import { Lanes } from "./lanes.tsx";
import { OrderingsPanel } from "./orderings-panel.tsx";
import { Panel } from "./panel.tsx";
import { RacePanel } from "./race-panel.tsx";
import { waitsMayEnd } from "./remarks.ts";
import { SourcePane } from "./source-pane.tsx";
import { Timeline } from "./timeline.tsx";
import type { Player } from "./use-player.ts";
import { StoreBuffers, Variables } from "./variables.tsx";
import { WaitGraph, WaitList } from "./wait-graph.tsx";

interface Props {
  player: Player;
  files: SourceFile[];
  /** The button that enters or leaves the whole window. */
  children?: ReactNode;
}

/** The controls, and those panels that matter for the kind of failure. */
export function Viewer({ player, files, children }: Props): ReactNode {
  const { failing, run, position, pending } = player;
  const { isProgram } = run;
  const [before, state] = [run.states[position - 1], run.states[position]];
  const hasLines = (isProgram && failing.states[0] !== null) || failing.steps.some(({ line }) => line !== null);
  const showsCalls =
    !hasLines || isProgram || [failing, run].some(({ linearization, kind }) => linearization || kind === "overtaking");
  const isStuck = run.kind === "deadlock" || run.kind === "lost-wake-up";
  // Of a thread that may well get on in the end, the lanes say what is wrong.
  const listsWaits = run.waits.length > 0 && !waitsMayEnd(run.kind);

  // A choice's button goes when its thread can no longer move, and the focus must not go with it.
  const root = useRef<HTMLDivElement>(null);
  const focused = useRef<Element>(null);
  useEffect(() => {
    if (focused.current?.isConnected !== false || document.activeElement !== document.body) return;
    root.current?.querySelector<HTMLElement>("[data-lanes]")?.focus({ preventScroll: true });
  }, [run, position, pending]);

  return (
    <div
      ref={root}
      className="trace-viewer"
      style={{ "--threads": run.threadCount } as CSSProperties}
      onFocus={({ target }) => (focused.current = target)}
      onKeyDown={(event) => {
        const action = actionOf(event, player);
        if (action !== undefined) event.preventDefault();
        action?.();
      }}
    >
      <Controls player={player}>{children}</Controls>
      <p aria-live="polite" aria-atomic className="sr-only">
        {announce(player)}
      </p>
      {showsCalls && run.calls.length > 0 && <Timeline player={player} />}
      <div className="trace-columns" data-alone={hasLines ? undefined : ""}>
        <div className="trace-schedule">
          {isStuck && hasLines && <WaitGraph waits={run.waits} isProgram={isProgram} />}
          {!(isStuck && hasLines) && listsWaits && (
            <Panel title={isProgram ? "Threads that never end" : "Calls that never return"}>
              <WaitList waits={run.waits} isProgram={isProgram} />
            </Panel>
          )}
          {run.kind === "race" && <RacePanel run={run} files={files} />}
          <OrderingsPanel player={player} files={files} />
          {run.costs && run.costs.length > 0 && <CostPanel costs={run.costs} files={files} />}
          <Lanes player={player} />
          <Chooser player={player} />
        </div>
        {hasLines && <SourcePane run={run} position={position} files={files} />}
        <div className="trace-state">
          {state?.threads.some(({ buffer }) => buffer) && (
            <StoreBuffers state={state} before={before} isProgram={isProgram} />
          )}
          <HeapDrawing failing={failing} run={run} position={position} />
          {state && (
            <Variables
              state={state}
              before={before}
              start={run.states[0]}
              isProgram={isProgram}
              mover={run.steps[position - 1]?.thread}
            />
          )}
          {!state && run.states[0] && (
            <p className="text-xs text-muted">The variables were not recorded at this step.</p>
          )}
        </div>
      </div>
    </div>
  );
}

/** Null for a key of ours that has nothing to do now, and undefined for a key that is the browser's. */
function actionOf(event: KeyboardEvent, player: Player): (() => void) | null | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const { run, position, goTo, back, forward, nextKeyStep, choose } = player;
  const target = event.target as HTMLElement;
  const isInLanes = target.matches("[data-lanes]");
  // What is wider than its panel needs the arrows for scrolling.
  const scrolls = target.matches(".trace-scroll:not([data-lanes])") && target.scrollWidth > target.clientWidth;
  const choice = run.choices[position]?.find(({ thread, flush }) => String(thread) === event.key && !flush);
  if (choice && choose) return () => choose(choice.move);
  const actions: Record<string, (() => void) | null> = {
    ...(!scrolls && { ArrowLeft: back, ArrowRight: forward }),
    ...(isInLanes && { ArrowUp: back, ArrowDown: forward }),
    Home: () => goTo(0),
    End: () => goTo(run.steps.length),
    k: nextKeyStep,
    K: nextKeyStep,
  };
  return actions[event.key];
}
