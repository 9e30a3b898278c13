import type { ReactNode } from "react";
import { languageOfFile } from "../../../../../grader/program/source-files.ts";
import { driverKey } from "../../../../../grader/suite/drivers.ts";
import { CodeField, SelectField } from "../../../../_components/field.tsx";
import { errorsIn, type Errors, type FormFile, type FormTest } from "./form-model.ts";

interface Props {
  test: FormTest;
  drivers: FormFile[];
  errors: Errors;
  onChange(change: Partial<FormTest>): void;
}

/** One for each driver, however many languages it is in. */
export function driverNames(drivers: FormFile[]): string[] {
  const names = drivers
    .map(({ name }) => name.trim())
    .sort((a, b) => Number(languageOfFile(a) === "java") - Number(languageOfFile(b) === "java"))
    .map((name) => name.replace(/\.(ts|java)$/i, ""));
  return names.filter((name) => name !== "" && names.find((other) => driverKey(other) === driverKey(name)) === name);
}

/** The driver that a test runs in place of scenarios, and its inputs. Nothing in a suite that has no drivers. */
export function DriverFields({ test, drivers, errors, onChange }: Props): ReactNode {
  const { driver, inputs = "" } = test;
  if (drivers.length === 0 && driver === undefined && test.inputs === undefined) return null;
  const isCost = test.property === "cost";
  const names = driverNames(drivers);
  // One that has been renamed or removed stays on show.
  const chosen = driver && (names.find((name) => driverKey(name) === driverKey(driver)) ?? driver);
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <SelectField
        label="Driver"
        hint={
          driver && test.visibility === "visible"
            ? "Students can read the driver of a visible test."
            : `A program of yours, ${isCost ? "whose work or span is measured" : "in place of scenarios"}.`
        }
        value={chosen ?? ""}
        error={errors.driver}
        onChange={({ target }) => onChange({ driver: target.value || undefined })}
      >
        <option value="">{isCost ? "None: measure operations" : "None: run scenarios"}</option>
        {[...new Set([...names, ...(chosen ? [chosen] : [])])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </SelectField>
      {((driver !== undefined && !isCost) || test.inputs !== undefined) && (
        <CodeField
          label="Inputs"
          hint={
            isCost ? (
              <span className="text-bad">Clear this, as main gets each size or number of threads.</span>
            ) : (
              "The arguments of main, such as 2, 3. Each line is one search."
            )
          }
          rows={3}
          value={typeof inputs === "string" ? inputs : inputs.join("\n")}
          error={Object.values(errorsIn(errors, "inputs")).join("\n") || undefined}
          onChange={({ target }) => onChange({ inputs: target.value || undefined })}
        />
      )}
    </div>
  );
}
