import type { ReactElement } from 'react';
import { hasSeveralShops } from '../../core/agents/days/town-size.ts';
import type { Imported, PeopleKind } from '../../core/formats/import/imported.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import { DateField } from '../authoring/date-field.tsx';
import { NumberField, type Option, Row, Select } from '../ui/index.ts';
import { isWayOut } from './source-overlay.tsx';

export interface PeopleChoice {
  count: number;
  kind: PeopleKind;
  date: string;
}

const USUAL_COUNTS = { town: 5000, building: 2000, errands: 500, visits: 100 };
const NAMES = { errands: 'After-work errands', visits: 'One short visit' };
const HINTS = {
  town: 'Commuters, shoppers, residents, visitors and evenings out, by the hour. Each stands for several real people.',
  building: 'They come in by all its entrances while it is open, and visit its shops and cafés.',
  errands: 'They leave work, buy food, collect a child and go home.',
  visits: 'They walk through the plan and leave it by the nearest way out.',
};

const subjectOf = ({ people = 'visits', day }: Imported, kind: PeopleKind): keyof typeof HINTS =>
  (kind === 'town-day' && day) || people;

/** A town without homes has only its day. */
const hasChoice = ({ day, people, scenario }: Imported): boolean =>
  day !== undefined && (day === 'building' || people === 'errands' || scenario.map.streets.length === 0);

/** What was typed, and what is usual for the rest. */
export function peopleChoiceOf(imported: Imported, typed: Partial<PeopleChoice>, isNewProject: boolean): PeopleChoice {
  const { scenario, day, people, peopleAdded } = imported;
  const suitsADay = peopleAdded === 0 && (people === 'errands' || hasSeveralShops(scenario));
  const chosen = typed.kind ?? (suitsADay ? 'town-day' : 'after-work');
  const kind = !day ? 'after-work' : hasChoice(imported) ? chosen : 'town-day';
  const subject = subjectOf(imported, kind);
  const isWanted = ['town', 'errands'].includes(subject) || (isNewProject && scenario.places.some(isWayOut));
  const usual = scenario.populations.length > 0 ? peopleAdded : isWanted ? USUAL_COUNTS[subject] : 0;
  return { kind, count: people ? (typed.count ?? usual) : 0, date: typed.date ?? scenario.day.date };
}

interface PeopleRowsProps {
  imported: Imported;
  value: PeopleChoice;
  onChange(fields: Partial<PeopleChoice>): void;
}

export function PeopleRows({ imported, value: { count, kind, date }, onChange }: PeopleRowsProps): ReactElement {
  const kinds: Option<PeopleKind>[] = [
    { value: 'town-day', label: 'A whole day' },
    { value: 'after-work', label: NAMES[imported.people ?? 'visits'] },
  ];
  return (
    <>
      {hasChoice(imported) && (
        <Row label="Who">
          <Select label="Which people" value={kind} options={kinds} onChange={(chosen) => onChange({ kind: chosen })} />
        </Row>
      )}
      <Row label="People" hint={HINTS[subjectOf(imported, kind)]}>
        <NumberField
          label="People to add"
          value={count}
          min={0}
          max={LIMITS.agents}
          integer
          onCommit={(typed) => onChange({ count: typed })}
        />
      </Row>
      {imported.day && (
        <Row label="Date">
          <DateField value={date} onCommit={(typed) => onChange({ date: typed })} />
        </Row>
      )}
    </>
  );
}
