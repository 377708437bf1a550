import { type ReactElement, useMemo } from 'react';
import type { Change } from '../../../core/analysis/changes/changes.ts';
import { DIFFERENCE_LABELS, DIFFERENCES, gains, loses, type PersonChange } from '../../../core/analysis/comparison.ts';
import { formatChange, formatTimeChange } from '../../../core/analysis/figures.ts';
import { personName } from '../../../core/scenario/names.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { select, showFloor, useCommittedScenario } from '../../document/index.ts';
import { centreCamera, studioCamera } from '../../map/index.ts';
import {
  classes,
  counted,
  formatNumber,
  Hint,
  type OutlineItem,
  OutlineList,
  Section,
  Segmented,
} from '../../ui/index.ts';
import { useCompare } from '../state.ts';
import { MOST_MARKED_CHANGES } from './change-marks.tsx';
import { SidePicker } from './side-picker.tsx';
import { useComparison } from './use-comparison.ts';
import { useExamined, useSelectedPersonId, useSides } from './use-sides.ts';

function showChange({ before, after }: Change): void {
  const mark = after ?? before;
  if (mark?.floor) showFloor(mark.floor);
  if (mark) centreCamera(studioCamera, mark.middle, 1.5);
}

function ChangeList({ changes }: { changes: Change[] }): ReactElement {
  if (changes.length === 0) return <Hint>Nothing differs. Edit one of them in the Map view.</Hint>;
  return (
    <ol className="compare-changes" aria-label="Changes">
      {[...changes.slice(0, MOST_MARKED_CHANGES).entries()].map(([order, change]) => (
        <li key={order}>
          <button type="button" onClick={() => showChange(change)}>
            <span className="compare-number">{order + 1}</span>
            <span>{change.text}</span>
          </button>
        </li>
      ))}
      {changes.length > MOST_MARKED_CHANGES && (
        <li className="muted">and {counted(changes.length - MOST_MARKED_CHANGES, 'more change')}</li>
      )}
    </ol>
  );
}

function detailOf({ differences, effortChange, secondsChange }: PersonChange, isLived: boolean): string | undefined {
  if (effortChange === null) return DIFFERENCE_LABELS[differences[0]];
  return isLived ? formatTimeChange(secondsChange) : formatChange(effortChange);
}

/** A person may be in several groups, so that an item's id is the group's, a space and the person's. */
function peopleItems(scenario: Scenario, people: PersonChange[], isLived: boolean): OutlineItem[] {
  const groups: [id: string, label: string, members: PersonChange[]][] = [
    ['lose', 'Lose', people.filter(loses)],
    ['gain', 'Gain', people.filter(gains).reverse()],
    ['even', 'Neither gain nor lose', people.filter((person) => !gains(person) && !loses(person))],
    ...DIFFERENCES.map((kind): [string, string, PersonChange[]] => [
      kind,
      DIFFERENCE_LABELS[kind],
      people.filter(({ differences }) => differences.includes(kind)),
    ]),
  ];
  const itemOf = (group: string, person: PersonChange): OutlineItem => ({
    id: `${group} ${person.id}`,
    label: personName(scenario, person.id),
    detail: detailOf(person, isLived),
  });
  return groups
    .filter(([, , members]) => members.length > 0)
    .map(([id, label, members]) => ({
      id,
      label,
      heading: true,
      startsFolded: true,
      detail: formatNumber(members.length),
      children: members.map((person) => itemOf(id, person)),
    }));
}

function AffectedPeople({ people, isLived }: { people: PersonChange[]; isLived: boolean }): ReactElement {
  const [scenario, selected] = [useCommittedScenario(), useSelectedPersonId()];
  const item = useCompare((state) => state.personItem);
  const items = useMemo(() => peopleItems(scenario, people, isLived), [scenario, people, isLived]);
  const personIn = (id: string): string => id.slice(id.indexOf(' ') + 1);
  function onSelect(ids: string[]): void {
    const personItem = ids.at(-1);
    useCompare.setState({ personItem });
    select(personItem === undefined ? [] : [{ kind: 'agent', id: personIn(personItem) }]);
  }
  return (
    <OutlineList
      label="People affected"
      items={items}
      selected={item !== undefined && personIn(item) === selected ? [item] : []}
      onSelect={onSelect}
      empty={<Hint>Nobody is affected.</Hint>}
    />
  );
}

export function SidesOutline(): ReactElement {
  const sides = useSides();
  const examined = useExamined(sides);
  const { data, stale } = useComparison();
  const differences = data?.[examined]?.differences;
  const options = sides.slice(1).map(({ letter }, index) => ({ value: String(index + 1), label: `A → ${letter}` }));
  return (
    <>
      <SidePicker />
      {differences && (
        <div className={classes('compare-lists', stale && 'stale')}>
          <Section title={`Changes from A to ${sides[examined].letter}`}>
            {options.length > 1 && (
              <Segmented
                label="Side to examine"
                value={String(examined)}
                options={options}
                onChange={(value) => useCompare.setState({ examined: Number(value) })}
              />
            )}
            <ChangeList changes={differences.changes} />
          </Section>
          <AffectedPeople people={differences.comparison.people} isLived={differences.basis === 'lived'} />
        </div>
      )}
    </>
  );
}
