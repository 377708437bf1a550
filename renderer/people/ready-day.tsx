import { Sun } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { DAY_PARTS, type DayPart } from '../../core/agents/days/outings.ts';
import { partsOfDay, withReadyDay } from '../../core/agents/days/ready-day.ts';
import { isBuilding } from '../../core/agents/days/town-size.ts';
import { hasEdgePlaces } from '../../core/scenario/edits/entrances.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { DateField } from '../authoring/date-field.tsx';
import { edit, getScenario, useScenario } from '../document/index.ts';
import { attempt, Button, Hint, type Option, Row, Section, Select } from '../ui/index.ts';
import { withEdges } from './edges.tsx';

type Choice = DayPart | 'all';

export function ReadyDay({ count, onAdd }: { count: number; onAdd(next: Scenario): void }): ReactElement {
  const scenario = useScenario();
  const [chosen, choose] = useState<Choice>('all');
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
  const choice = options.some(({ value }) => value === chosen) ? chosen : 'all';
  async function add(): Promise<void> {
    const start = getsEdges ? await withEdges() : getScenario();
    onAdd(withReadyDay(start, count, choice === 'all' ? undefined : choice).scenario);
  }
  const setDate = (date: string): void => edit('Change the day', (draft) => void Object.assign(draft.day, { date }));
  return (
    <Section title="A whole day">
      <Row label="Who">
        <Select<Choice> label="Which people" value={choice} options={options} onChange={choose} />
      </Row>
      <Row label="Date">
        <DateField value={scenario.day.date} onCommit={setDate} />
      </Row>
      <Button variant="primary" icon={Sun} onClick={() => attempt(add)}>
        Add a day’s people
      </Button>
      <Hint>
        Their numbers, hours and tastes are assumptions.
        {choice === 'all' && missing.length > 0 && ` Left out. ${missing.map(({ note }) => note).join('. ')}.`}
      </Hint>
    </Section>
  );
}
