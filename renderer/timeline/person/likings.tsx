import type { ReactElement } from 'react';
import { type Liking, likingInWords } from '../../../core/planning/explain/likings.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { Hint } from '../../ui/index.ts';

/** What taste had to do with each place that somebody chose. */
export function Likings({ likings }: { likings: Liking[] }): ReactElement | null {
  const { places } = useCommittedScenario();
  if (likings.length === 0) return null;
  return (
    <ul className="stack" aria-label="Likings">
      {[...likings.entries()].map(([order, liking]) => (
        <li key={order}>
          <strong>{nameIn(places, liking.place)}</strong>
          <Hint>{likingInWords(liking)}</Hint>
        </li>
      ))}
    </ul>
  );
}
