import { Users } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { partyOf } from '../../../core/agents/companions.ts';
import { personName } from '../../../core/scenario/names.ts';
import { useCommittedScenario, useSeed } from '../../document/index.ts';
import { Button, Section } from '../../ui/index.ts';
import { selectPerson } from '../state.ts';

/** The others of someone's party, if they have one. */
export function Companions({ id }: { id: string }): ReactElement | undefined {
  const scenario = useCommittedScenario();
  const seed = useSeed();
  const others = useMemo(() => partyOf(scenario, seed, id).filter((one) => one !== id), [scenario, seed, id]);
  if (others.length === 0) return undefined;
  return (
    <Section title="Goes with">
      <div className="person-companions">
        {others.map((other) => (
          <Button key={other} size="small" icon={Users} onClick={() => selectPerson(other)}>
            {personName(scenario, other)}
          </Button>
        ))}
      </div>
    </Section>
  );
}
