import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { useMemo, useState } from 'react';
import { capitalised } from '../../../core/common/words.ts';
import { hoursFault } from '../../../core/scenario/hours.ts';
import type { Day } from '../../../core/scenario/scenario.ts';
import type { MenuItem, Mixed } from '../../ui/index.ts';
import { Hint, IconButton, Menu, MIXED, Notice, TextField } from '../../ui/index.ts';
import type { Week } from './week.ts';
import { DAY_NAMES, daysOf, mondayOf, textOfWeek, weekOf } from './week.ts';
import { WeekGrid } from './week-grid.tsx';
import './hours.css';

const READY_HOURS = [
  ['Always open', '24/7'],
  ['Shop', 'Mo-Sa 09:00-20:00; PH off'],
  ['Office', 'Mo-Fr 08:00-18:00; PH off'],
  ['With a lunch break', 'Mo-Fr 09:00-13:00,15:00-18:30; Sa 09:00-13:00'],
  ['Evenings and nights', 'Mo-Su 18:00-02:00'],
  ['Closed', 'off'],
];

export interface HoursEditorProps {
  value: string | Mixed | undefined;
  /** What holds without a value, such as the hours of a place's type. Always open, if absent. */
  inherited?: string;
  day: Pick<Day, 'date' | 'country'>;
  /** Once for each gesture, with text that can be read, or with undefined for "no hours of its own". */
  onCommit(text: string | undefined): void;
}

const CLOSED_WEEK: Week = { days: DAY_NAMES.map(() => []) };

function menuOf(week: Week | undefined, { value, inherited, onCommit }: HoursEditorProps): MenuItem[] {
  const closedOnHolidays = week?.holidays?.length === 0;
  return [
    ...READY_HOURS.map(([label, text]) => ({ label, run: () => onCommit(text) })),
    'separator',
    week && {
      label: 'Closed on public holidays',
      checked: closedOnHolidays,
      run: () => onCommit(textOfWeek({ days: week.days, holidays: closedOnHolidays ? undefined : [] })),
    },
    {
      label: inherited === undefined ? 'Remove the hours' : 'Use the hours of the type',
      disabled: value === undefined,
      run: () => onCommit(undefined),
    },
  ];
}

/** Opening hours as text, and as a week to drag on. */
export function HoursEditor(props: HoursEditorProps): ReactElement {
  const { value, inherited, day, onCommit } = props;
  const [draft, setDraft] = useState<Week>();
  const text = value === MIXED ? undefined : (value ?? inherited);
  // With no hours at all the grid starts blank, so that the first drag draws them.
  const week = useMemo(() => (text === undefined ? CLOSED_WEEK : weekOf(text)), [text]);
  const fault = text === undefined ? undefined : hoursFault(text, day.country);
  const shown = week ?? (text === undefined || fault ? CLOSED_WEEK : { days: daysOf(text, mondayOf(day.date)) });
  const faultInWords = (typed: string): string | undefined => {
    const found = hoursFault(typed, day.country);
    return found && capitalised(found);
  };

  return (
    <div className="stack">
      <div className="hours-text">
        <TextField
          className="grow"
          label="Opening hours"
          value={draft ? textOfWeek(draft) : value}
          placeholder={inherited ?? 'Always open'}
          validate={faultInWords}
          onCommit={onCommit}
          onClear={() => onCommit(undefined)}
        />
        <Menu align="end" items={() => menuOf(text === undefined ? weekOf('24/7') : week, props)}>
          <IconButton icon={ChevronDown} label="Ready-made hours" />
        </Menu>
      </div>
      <WeekGrid
        week={draft ?? shown}
        today={(new Date(day.date).getUTCDay() + 6) % 7}
        unset={value !== MIXED && text === undefined && !draft}
        onDrag={week && setDraft}
        onCommit={(changed) => onCommit(textOfWeek(changed))}
      />
      {fault && <Notice tone="error">{capitalised(fault)}.</Notice>}
      {!fault && !week && (
        <Hint>These hours say more than a grid can, so edit the text. The grid shows the week of {day.date}.</Hint>
      )}
      {week && (
        <Hint>
          {text === undefined
            ? 'Drag across the days and hours at which it is open.'
            : 'Drag across days and hours to open them, or from a bar to close them.'}
        </Hint>
      )}
    </div>
  );
}
