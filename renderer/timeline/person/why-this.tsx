import type { ReactElement } from 'react';
import { capitalised } from '../../../core/common/words.ts';
import type { Schedule } from '../../../core/planning/schedule.ts';
import { expectedWaitsInWords, learntInWords } from '../../../core/planning/words.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { useQuery } from '../../service/index.ts';
import { Badge, Hint, Swatch } from '../../ui/index.ts';
import { EFFORT_PARTS, EffortBars } from '../effort-bars.tsx';
import { usePeople, useTrial, useVariantInput } from '../state.ts';
import { effortText, placesText } from '../words.ts';
import { Likings } from './likings.tsx';

const RANKS = ['Chosen', 'Second best', 'Third best', 'Fourth best'];
const rankName = (index: number): string => RANKS[index] ?? `Number ${index + 1}`;

export function WhyThis({ id }: { id: string }): ReactElement {
  const { data, error } = useQuery('whyThis', { ...useVariantInput(), agent: id, leave: useTrial().leave });
  const scenario = useCommittedScenario();
  const person = usePeople([id]).data?.[0];
  const waitsOf = (schedule: Schedule): string => expectedWaitsInWords(scenario, schedule);
  if (!data) return <Hint>{error ?? 'Looking for the next best schedules…'}</Hint>;
  const { split, alternatives } = data;
  const bars = [data, ...alternatives].map((one, index) => ({ label: rankName(index), split: one.split }));
  return (
    <>
      {person?.plannedOn && <p>{learntInWords(scenario, data.schedule, person.plannedOn, person.spareSeconds)}</p>}
      <ul className="effort-parts" aria-label="Effort">
        {EFFORT_PARTS.map(({ key, label, colour }) => (
          <li key={key} className="inline">
            <Swatch colour={colour} />
            <span className="muted grow">{label}</span>
            {effortText(split[key])}
          </li>
        ))}
      </ul>
      <Likings likings={data.likings} />
      <EffortBars label="Effort of the best schedules" bars={bars} hideLegend />
      {split.preferences < 0 && (
        <Hint>Likings take effort off. They count in the totals, and are not in the bars.</Hint>
      )}
      {alternatives.length === 0 && <Hint>No other choice of tasks or places works.</Hint>}
      <ol className="stack" aria-label="Next best schedules">
        {[...alternatives.entries()].map(([order, { schedule, loses, words }]) => (
          <li key={order}>
            <div className="inline">
              <strong className="grow">{rankName(order + 1)}</strong>
              <Badge>{`${loses < 0 ? '' : '+'}${effortText(loses)}`}</Badge>
            </div>
            <p>{placesText(scenario, schedule)}</p>
            <Hint>{capitalised(words)}</Hint>
            {waitsOf(schedule) && <Hint>They would expect {waitsOf(schedule)}.</Hint>}
          </li>
        ))}
      </ol>
    </>
  );
}
