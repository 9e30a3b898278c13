import type { ReactNode } from "react";
import { LANGUAGE_NAMES, LANGUAGES, type Language } from "../../grader/program/source-files.ts";
import type { ProblemView } from "../../server/suites/content.ts";
import { SourceField } from "./editor/source-field.tsx";
import { SelectField } from "./field.tsx";

interface Props {
  value: ProblemView;
  errors?: Partial<Record<keyof ProblemView, string>>;
  onChange(change: Partial<ProblemView>): void;
}

export function ProblemFields({ value, errors, onChange }: Props): ReactNode {
  return (
    <>
      <div className="min-w-0 space-y-3">
        <SourceField
          label="Specification"
          name="specification"
          language={value.specificationLanguage}
          hint="A class whose methods run atomically, except that waitUntil may block."
          rows={16}
          value={value.specification}
          error={errors?.specification}
          onChange={({ target }) => onChange({ specification: target.value })}
        />
        <SelectField
          label="It is written in"
          hint="In either language, it serves submissions in both."
          className="sm:max-w-xs"
          value={value.specificationLanguage}
          onChange={({ target }) => onChange({ specificationLanguage: target.value as Language })}
        >
          {LANGUAGES.map((language) => (
            <option key={language} value={language}>
              {LANGUAGE_NAMES[language]}
            </option>
          ))}
        </SelectField>
      </div>
      <SourceField
        label="problem.yaml"
        name="problemYaml"
        language="yaml"
        hint="The default scenarios and constructor arguments. Comments are not kept."
        rows={16}
        value={value.problemYaml}
        error={errors?.problemYaml}
        onChange={({ target }) => onChange({ problemYaml: target.value })}
      />
    </>
  );
}
