import { useState, type ReactNode } from "react";
import type { SuiteChoices } from "../../../../../server/suites/choices.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { OrderButtons } from "../../../../_components/order-buttons.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { driverNames } from "./driver-fields.tsx";
import { errorsIn, freeName, newKey, totalOf, type Errors, type FormFile, type FormTest } from "./form-model.ts";
import { TestFields } from "./test-fields.tsx";

interface Props {
  choices: SuiteChoices;
  tests: FormTest[];
  drivers: FormFile[];
  /** Without one, there can be no scenarios. */
  hasProblem: boolean;
  errors: Errors;
  onChange(tests: FormTest[]): void;
}

function summaryOf(test: FormTest, { visibilities }: SuiteChoices): string {
  return [
    test.property,
    test.cost?.measure && `${test.cost.measure} ≤ ${test.cost.bound ?? "?"}`,
    test.driver && `driver ${test.driver}`,
    test.bypass !== undefined && `bypass ${test.bypass}`,
    test.fairness && `${test.fairness} fairness`,
    test.mayWait && "may wait",
    test.running !== undefined && `${test.running} running`,
    test.reach && "reach",
    test.strategy,
    test.memory,
    test.withhold && `withholds ${test.withhold.join(", ")}`,
    test.proof && "needs a proof",
    visibilities[test.visibility].toLowerCase(),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function TestList({ choices, tests, drivers, hasProblem, errors, onChange }: Props): ReactNode {
  const [opened, setOpened] = useState<number[]>([]);
  // The test that was just made gets the focus.
  const [newest, setNewest] = useState<number>();
  const faulty = Object.keys(errors);
  const [faultyShown, setFaultyShown] = useState("");
  if (faultyShown !== faulty.join()) {
    setFaultyShown(faulty.join());
    setOpened([...opened, ...faulty.map((name) => parseInt(name))]);
  }

  function insert(index: number, test: Omit<FormTest, "key">): void {
    const key = newKey();
    onChange(tests.toSpliced(index, 0, { ...test, name: freeName(tests, test.name), key }));
    setOpened([...opened, key]);
    setNewest(key);
  }
  function remove({ key, name }: FormTest): void {
    const dependents = tests.filter(({ requires }) => requires.includes(key)).length;
    const warning =
      dependents > 0 ? ` It is required by ${plural(dependents, "other test")}, which will then run without it.` : "";
    if (window.confirm(`Remove "${name}"?${warning}`)) onChange(tests.filter((test) => test.key !== key));
  }

  const visible = totalOf(tests.filter(({ visibility }) => visibility === "visible"));
  const actions = (
    <>
      <span className="text-sm text-muted">
        <span className="font-semibold text-ink">{plural(totalOf(tests), "point")}</span>, {visible} visible
      </span>
      <button
        type="button"
        className="button"
        onClick={() =>
          insert(tests.length, {
            name: "New test",
            points: 10,
            property: hasProblem ? "safety" : "deadlock-freedom",
            driver: hasProblem ? undefined : driverNames(drivers).at(0),
            budget: 20_000,
            visibility: "visible",
            requires: [],
          })
        }
      >
        Add a test
      </button>
    </>
  );
  return (
    <Card title="Tests" actions={actions}>
      {tests.length === 0 && <Empty>A suite needs at least one test.</Empty>}
      <ol className="divide-y divide-line">
        {tests.map((test, index) => {
          const { key, name } = test;
          const own = errorsIn(errors, key);
          const open = opened.includes(key);
          return (
            <li key={key} aria-label={name}>
              <div className="flex items-center gap-1 pr-4">
                <button
                  type="button"
                  aria-expanded={open}
                  className="flex min-w-0 flex-1 cursor-pointer items-baseline gap-2 py-2.5 pr-2 pl-4 text-left text-sm -outline-offset-2"
                  onClick={() => setOpened(open ? opened.filter((other) => other !== key) : [...opened, key])}
                >
                  <span aria-hidden className="w-3 shrink-0 text-xs">
                    {open ? "▼" : "▶"}
                  </span>
                  <span className="min-w-0 flex-1 wrap-anywhere">
                    <span className="font-medium">{name || "Unnamed"}</span>{" "}
                    {Object.keys(own).length > 0 && <span className="badge text-bad">Needs correcting</span>}
                    <span className="hint mt-0">{summaryOf(test, choices)}</span>
                  </span>
                  <span className="whitespace-nowrap tabular-nums">{totalOf([test])} pts</span>
                </button>
                <OrderButtons
                  name={name}
                  index={index}
                  length={tests.length}
                  onMove={(to) => onChange(tests.toSpliced(index, 1).toSpliced(to, 0, test))}
                />
              </div>
              {open && (
                <div className="space-y-4 border-t border-line bg-page p-4">
                  <TestFields
                    choices={choices}
                    test={test}
                    tests={tests}
                    drivers={drivers}
                    errors={own}
                    autoFocus={key === newest}
                    onChange={(change) => onChange(tests.with(index, { ...test, ...change }))}
                  />
                  <div className="flex gap-2">
                    <button type="button" className="button" onClick={() => insert(index + 1, test)}>
                      Duplicate
                    </button>
                    <button type="button" className="button button-danger" onClick={() => remove(test)}>
                      Remove test
                    </button>
                  </div>
                </div>
              )}
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
