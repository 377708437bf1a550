import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { Agent } from '../../core/agents/agent.ts';
import { minuteOf } from '../../core/common/clock.ts';
import { capitalised } from '../../core/common/words.ts';
import { ownInWords } from '../../core/scenario/edits/activity-words.ts';
import { nameIn, personName } from '../../core/scenario/names.ts';
import type { Population, Scenario } from '../../core/scenario/scenario.ts';
import { Scroller } from '../authoring/scroller.tsx';
import { forgetTyped, useTyped } from '../authoring/thing-edits.ts';
import { type SelectionRef, select, useScenario, useSeed, useSelection } from '../document/index.ts';
import { StudioMap } from '../map/index.ts';
import { Histogram } from '../ui/charts/index.ts';
import { counted, formatNumber, Hint, Select } from '../ui/index.ts';
import { type Sample, sampleOf } from './sample.ts';
import { placeAs, SampleMarks } from './sample-marks.tsx';

const MOST_SAMPLED = 500;
const MOST_LISTED = 30;
const IMAGINED_COUNT = 100;
const START = '';

/** An archetype that nobody has yet is shown by people imagined for it. */
function populationsFor(scenario: Scenario, selection: SelectionRef[]): Population[] {
  const isSelected = (kind: string, id: string): boolean => selection.some((ref) => ref.kind === kind && ref.id === id);
  const chosen = scenario.populations.filter(
    ({ id, archetype }) => isSelected('population', id) || isSelected('archetype', archetype),
  );
  const archetype = scenario.archetypes.find(({ id }) => isSelected('archetype', id));
  if (chosen.length > 0 || !archetype) return chosen.length > 0 ? chosen : scenario.populations;
  return [
    {
      id: 'Example',
      archetype: archetype.id,
      activity: '',
      count: IMAGINED_COUNT,
      from: { own: 'home' },
      leave: scenario.day.start,
    },
  ];
}

/** The scenario with what is being typed, until the field is left or the text is taken back. */
function useScenarioAsTyped(): Scenario {
  const [scenario, typed] = [useScenario(), useTyped((state) => state.scenario)];
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): unknown => (key === 'Escape' || key === 'Enter') && forgetTyped();
    window.addEventListener('focusout', forgetTyped);
    window.addEventListener('keydown', onKey);
    forgetTyped();
    return () => {
      window.removeEventListener('focusout', forgetTyped);
      window.removeEventListener('keydown', onKey);
    };
  }, []);
  return typed ?? scenario;
}

interface TableProps {
  scenario: Scenario;
  people: Agent[];
  role: string | undefined;
  onPoint(person: Agent | undefined): void;
}

function SampleTable({ scenario, people, role, onPoint }: TableProps): ReactElement {
  const doVariously = people.some(({ activity }) => activity !== people[0].activity);
  const stride = Math.ceil(people.length / MOST_LISTED);
  const place = (id: string | undefined): string => (id ? nameIn(scenario.places, id) : '–');
  return (
    <table className="data-table" aria-label="A sample of people">
      <thead>
        <tr>
          <th>Person</th>
          <th>Sets off</th>
          <th>From</th>
          {role && <th>{capitalised(role)}</th>}
          {doVariously && <th>Activity</th>}
          <th className="number" title="Their first pace">
            m/s
          </th>
        </tr>
      </thead>
      <tbody onPointerLeave={() => onPoint(undefined)}>
        {people
          .filter((_, index) => index % stride === 0)
          .map((person) => (
            <tr key={person.id} onPointerEnter={() => onPoint(person)} onFocus={() => onPoint(person)}>
              <td>
                <button
                  type="button"
                  disabled={!person.activity}
                  onClick={() => select([{ kind: 'agent', id: person.id }])}
                >
                  {personName(scenario, person.id)}
                </button>
              </td>
              <td>{person.activity ? minuteOf(person.leave) : '–'}</td>
              <td>{place(person.from)}</td>
              {role && <td>{place(placeAs(person, role))}</td>}
              {doVariously && <td>{nameIn(scenario.activities, person.activity)}</td>}
              <td className="number">{person.paces[0]?.speed.toFixed(2)}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

function SampleChart({ sample: { people }, showsPace }: { sample: Sample; showsPace: boolean }): ReactElement {
  const common = { y: { label: 'People', kind: 'percent' }, height: 170 } as const;
  if (showsPace)
    return (
      <Histogram
        {...common}
        label="Speeds in the sample"
        x={{ label: 'First pace', unit: 'm/s' }}
        values={people.map(({ paces }) => paces[0]?.speed)}
      />
    );
  return (
    <Histogram
      {...common}
      label="Departures in the sample"
      x={{ label: 'Sets off', kind: 'clock' }}
      values={people.map(({ leave }) => leave)}
    />
  );
}

export function SampleView(): ReactElement {
  const [scenario, selection, seed] = [useScenarioAsTyped(), useSelection(), useSeed()];
  const [wanted, setWanted] = useState('home');
  const [pointed, setPointed] = useState<Agent>();
  const sample = useMemo(
    () => sampleOf(scenario, populationsFor(scenario, selection), seed, MOST_SAMPLED),
    [scenario, selection, seed],
  );
  const { people, total } = sample;
  const roles = [...new Set(people.flatMap(({ own }) => [...own.keys()]))];
  const role = roles.includes(wanted) ? wanted : undefined;
  const options = [
    { value: START, label: 'Where they start' },
    ...roles.map((value) => ({ value, label: capitalised(ownInWords(value)) })),
  ];
  const everybody = counted(total, 'person', 'people');
  const legend = (
    <div className="sample-legend floating">
      <span className="sample-disc" />
      <Select label="Places marked on the map" value={role ?? START} options={options} onChange={setWanted} />
      <span className="muted">
        {people.length < total ? `${formatNumber(people.length)} of ${everybody}` : everybody}
      </span>
    </div>
  );
  return (
    <>
      <div className="people-map">
        <StudioMap
          label="Map of the sample’s places"
          above={<SampleMarks scenario={scenario} people={people} role={role} pointed={pointed} />}
          chrome={legend}
        />
      </div>
      <div className="sample-strip">
        {people.length === 0 ? (
          <Hint>There is nobody to show yet.</Hint>
        ) : (
          <>
            <Scroller label="Sample" className="sample-table">
              <SampleTable scenario={scenario} people={people} role={role} onPoint={setPointed} />
            </Scroller>
            <div className="sample-chart">
              <SampleChart sample={sample} showsPace={selection.some(({ kind }) => kind === 'archetype')} />
            </div>
          </>
        )}
      </div>
    </>
  );
}
