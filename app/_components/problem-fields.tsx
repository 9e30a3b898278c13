import type { ReactNode } from "react";
import { SourceField } from "./editor/source-field.tsx";

interface ProblemTexts {
  specification: string;
  problemYaml: string;
}

interface Props {
  value: ProblemTexts;
  errors?: Partial<ProblemTexts>;
  onChange(change: Partial<ProblemTexts>): void;
}

export function ProblemFields({ value, errors, onChange }: Props): ReactNode {
  return (
    <>
      <SourceField
        label="Specification"
        name="specification"
        language="typescript"
        hint="A class whose methods run atomically, except that waitUntil may block."
        rows={16}
        value={value.specification}
        error={errors?.specification}
        onChange={({ target }) => onChange({ specification: target.value })}
      />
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
