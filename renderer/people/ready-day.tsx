import { Sun } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { DAY_PARTS, type DayPart } from '../../core/agents/days/outings.ts';
import { partsOfDay, readyMadeIn, withReadyDay } from '../../core/agents/days/ready-day.ts';
import { isBuilding } from '../../core/agents/days/town-size.ts';
import { sumBy } from '../../core/common/numbers.ts';
import { hasEdgePlaces } from '../../core/scenario/edits/entrances.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { DateField } from '../authoring/date-field.tsx';
import { edit, editTo, getScenario, useScenario } from '../document/index.ts';
import { attempt, Button, Hint, NumberField, type Option, Section, Select, toast } from '../ui/index.ts';
import { withEdges } from './edges.tsx';

type Choice = DayPart | 'all';

const USUAL_COUNTS = { day: 5000, part: 1000 };

const countOfReadyMade = (scenario: Scenario, only?: DayPart): number =>
  sumBy(readyMadeIn(scenario, only), ({ count }) => count);

export function ReadyDay({ onAdd }: { onAdd(next: Scenario): void }): ReactElement {
  const scenario = useScenario();
  const [chosen, choose] = useState<Choice>('all');
  const [typedCount, setCount] = useState<number>();
  const { served, leftOut } = useMemo(() => partsOfDay(scenario), [scenario]);
  // A town gets its edges as the people are added.
  const getsEdges = !isBuilding(scenario) && !hasEdgePlaces(scenario);
  const missing = leftOut.filter(({ part }) => !(getsEdges && part === 'edges'));
  const parts = (Object.keys(DAY_PARTS) as DayPart[]).filter(
    (part) => served.has(part) || (getsEdges && part === 'edges' && served.has('lunch')),
  );
  const options: Option<Choice>[] = [
    { value: 'all', label: 'Everybody' },
    ...parts.map((part) => ({ value: part, label: DAY_PARTS[part] })),
  ];
  const only = parts.find((part) => part === chosen);
  const present = countOfReadyMade(scenario, only);
  const count = typedCount ?? (present || USUAL_COUNTS[only ? 'part' : 'day']);
  async function add(): Promise<void> {
    const start = getsEdges ? await withEdges() : getScenario();
    onAdd(withReadyDay(start, count, only).scenario);
  }
  const setDate = (date: string): void => edit('Change the day', (draft) => void Object.assign(draft.day, { date }));
  return (
    <div className="ready-day">
      <Section title="A whole day">
        <div className="inline">
          <Select<Choice> label="Which people" value={only ?? 'all'} options={options} onChange={choose} />
          <NumberField
            label="People in the day"
            unit="people"
            integer
            min={1}
            max={LIMITS.agents}
            step={100}
            value={count}
            onCommit={setCount}
          />
          <DateField value={scenario.day.date} onCommit={setDate} />
          <Button variant="primary" icon={Sun} onClick={() => attempt(add)}>
            {present > 0 ? 'Replace the day’s people' : 'Add a day’s people'}
          </Button>
        </div>
        <Hint>
          Their numbers, hours and tastes are assumptions.
          {!only &&
            missing.length > 0 &&
            ` Left out: ${missing.map(({ part }) => DAY_PARTS[part].toLowerCase()).join('; ')}.`}
        </Hint>
      </Section>
    </div>
  );
}

/** Beside the date, since people who were made for a Tuesday would still go to work on a Saturday. */
export function RemakeDay(): ReactElement | null {
  const scenario = useScenario();
  const [date, setDate] = useState(scenario.day.date);
  const count = countOfReadyMade(scenario);
  if (count === 0 || scenario.day.date === date) return null;
  function remake(): void {
    const { scenario: next, leftOut } = withReadyDay(scenario, count);
    editTo('Replace the day’s people', next);
    setDate(next.day.date);
    toast(['The people now suit the date.', ...leftOut.map(({ note }) => `${note}.`)].join(' '), { tone: 'success' });
  }
  return (
    <>
      <Hint>The ready-made people keep the numbers and hours of their old date until you replace them.</Hint>
      <Button icon={Sun} onClick={() => attempt(remake)}>
        Replace the day’s people
      </Button>
    </>
  );
}
