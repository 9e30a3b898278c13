import type { ReactNode } from "react";
import { LANGUAGE_NAMES, type Language, type SourceFile } from "../../../../../grader/program/source-files.ts";
import { driverKey } from "../../../../../grader/suite/drivers.ts";
import { Button } from "../../../../_components/button.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { FoldedCard } from "./folded-card.tsx";
import { errorsIn, newKey, type FormFile, type FormTest } from "./form-model.ts";
import { namesOf, StaffFiles } from "./staff-files.tsx";
import type { DraftEditor } from "./use-draft.ts";

/** `driver-2.ts` and `Driver2.java` are one driver. */
const BLANKS: Record<Language, (number: number) => SourceFile> = {
  typescript: (number) => ({
    name: `driver-${number}.ts`,
    text: `import { assert, spawn } from "interleave";
import Solution from "./solution";

export default function main(): void {
  // Make the student's object, start threads, and assert.
}
`,
  }),
  java: (number) => ({
    name: `Driver${number}.java`,
    text: `public class Driver${number} {
    public static void main(String[] args) throws Exception {
        // Make the student's object, start threads, and assert.
    }
}
`,
  }),
};

function describeUse({ name }: FormFile, tests: FormTest[]): string {
  const users = tests.filter(({ driver }) => driver !== undefined && driverKey(driver) === driverKey(name));
  if (users.length === 0) return "No test uses it yet, and students cannot read it.";
  return users.some(({ visibility }) => visibility === "visible")
    ? "Students can read it, as a visible test uses it."
    : `It is used by ${plural(users.length, "test")}, and students can never read it.`;
}

export function DriversCard({ id, editor }: { id: string; editor: DraftEditor }): ReactNode {
  const { form, change } = editor;
  const errors = errorsIn(editor.errors, "drivers");

  function add(language: Language): void {
    let number = 1;
    while (form.drivers.some(({ name }) => name === BLANKS[language](number).name)) number++;
    change({ drivers: [...form.drivers, { key: newKey(), ...BLANKS[language](number) }] });
  }

  return (
    <FoldedCard title="Drivers" summary={namesOf(form.drivers)} faulty={Object.keys(errors).length > 0}>
      <p className="text-sm text-muted">
        A driver is a program that a test runs in place of scenarios. Write it in each language that students may use:{" "}
        <code>runs-tasks.ts</code> and <code>RunsTasks.java</code> are one driver. Saving the draft compiles each with a
        reference solution, or else the starter.
      </p>
      <StaffFiles
        id={id}
        noun="driver"
        files={form.drivers}
        errors={errors}
        marks={editor.driverMarks}
        hintFor={(file) => describeUse(file, form.tests)}
        onChange={(drivers) => change({ drivers })}
      >
        {(Object.keys(BLANKS) as Language[]).map((language) => (
          <Button key={language} onClick={() => add(language)}>
            Add a driver in {LANGUAGE_NAMES[language]}
          </Button>
        ))}
      </StaffFiles>
    </FoldedCard>
  );
}
