import { PinOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { personName } from '../../core/scenario/names.ts';
import { useCommittedScenario, useWorkspace } from '../document/index.ts';
import { IconButton, Section } from '../ui/index.ts';
import { EffortBars } from './effort-bars.tsx';
import { useFocusedIds, usePeople } from './state.ts';

export const unpinAll = (): void => useWorkspace.setState({ pinnedAgents: [] });

/** The efforts of the pinned people, and of the selected one beside them. */
export function Pinned(): ReactElement | undefined {
  const pinned = useWorkspace((state) => state.pinnedAgents.length > 0);
  const ids = useFocusedIds();
  const { data } = usePeople(pinned ? ids : []);
  const scenario = useCommittedScenario();
  if (!data?.length) return undefined;
  return (
    <Section
      title="Side by side"
      actions={<IconButton icon={PinOff} size="small" label="Unpin everybody" onClick={unpinAll} />}
    >
      <EffortBars
        label="Effort of the pinned people"
        bars={data.map(({ schedule, split }) => ({ label: personName(scenario, schedule.id), split }))}
      />
    </Section>
  );
}
