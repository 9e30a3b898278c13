import { useState, type ReactNode } from "react";
import { Alert } from "../../../../_components/alert.tsx";
import { SelectField } from "../../../../_components/field.tsx";
import { Modal } from "../../../../_components/modal.tsx";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { SuiteDiff } from "./suite-diff.tsx";
import type { Comparable } from "./suite-files.ts";

/** Each is `draft` or such as `versions/2`. */
export interface Pair {
  from: string;
  to: string;
}

interface Props {
  id: string;
  versions: number[];
  opening: Pair;
  onClose(): void;
}

export function CompareVersions({ id, versions, opening, onClose }: Props): ReactNode {
  const [pair, setPair] = useState(opening);
  const from = useFetched<Comparable>(`/assignments/${id}/suite/${pair.from}`);
  const to = useFetched<Comparable>(`/assignments/${id}/suite/${pair.to}`);
  const trouble = from.trouble ?? to.trouble;
  const choice = (side: keyof Pair, label: string): ReactNode => (
    <SelectField label={label} value={pair[side]} onChange={({ target }) => setPair({ ...pair, [side]: target.value })}>
      <option value="draft">The draft, as saved</option>
      {versions.map((version) => (
        <option key={version} value={`versions/${version}`}>
          Version {version}
        </option>
      ))}
    </SelectField>
  );
  return (
    <Modal wide title="Compare versions" onClose={onClose}>
      <div className="grid grid-cols-2 gap-3 border-b border-line p-4">
        {choice("from", "From (−)")}
        {choice("to", "To (+)")}
      </div>
      <div className="h-[65dvh] space-y-3 overflow-y-auto p-4">
        <Alert>{trouble}</Alert>
        {from.data && to.data ? (
          <SuiteDiff before={from.data} after={to.data} />
        ) : (
          !trouble && <p className="text-sm text-muted">Loading…</p>
        )}
      </div>
    </Modal>
  );
}
