import type { ReactNode } from "react";
import type { SuiteChoices } from "../../../../../server/suites/choices.ts";
import { CheckField } from "../../../../_components/field.tsx";

interface Props {
  primitives: SuiteChoices["primitives"];
  allow: string[] | null;
  onChange(allow: string[] | null): void;
}

export function AllowedPrimitives({ primitives, allow, onChange }: Props): ReactNode {
  return (
    <>
      <CheckField
        label="Allow all primitives"
        hint="A submission that uses one that is not allowed is rejected. Plain fields, ThreadLocal and the library's functions are always allowed. Channel and HoareMonitor are allowed only if you untick this and tick them."
        checked={allow === null}
        onChange={({ target }) => onChange(target.checked ? null : [...primitives.keys()])}
      />
      {allow && (
        <div className="grid items-start gap-4 sm:grid-cols-2 lg:grid-cols-4">
          {[...primitives].map(([name, members]) => (
            <Primitive key={name} name={name} members={members} allow={allow} onChange={onChange} />
          ))}
        </div>
      )}
    </>
  );
}

function Primitive({
  name,
  members,
  allow,
  onChange,
}: { name: string; members: readonly string[]; allow: string[] } & Pick<Props, "onChange">): ReactNode {
  const allowed = members.filter((member) => allow.includes(name) || allow.includes(`${name}.${member}`));
  function choose(chosen: readonly string[]): void {
    const others = allow.filter((entry) => entry.split(".")[0] !== name);
    onChange([...others, ...(chosen.length === members.length ? [name] : chosen.map((member) => `${name}.${member}`))]);
  }
  return (
    <div role="group" aria-label={name}>
      <CheckField
        label={name}
        checked={allowed.length > 0}
        onChange={({ target }) => choose(target.checked ? members : [])}
      />
      <details className="mt-1 ml-6">
        <summary className="cursor-pointer text-xs text-muted">
          {allowed.length} of {members.length} methods
        </summary>
        {members.map((member) => (
          <CheckField
            key={member}
            className="mt-1.5 [&_label]:font-normal"
            label={member}
            checked={allowed.includes(member)}
            onChange={({ target }) =>
              choose(members.filter((other) => (other === member ? target.checked : allowed.includes(other))))
            }
          />
        ))}
      </details>
    </div>
  );
}
