import { ChartBarStacked, Footprints } from 'lucide-react';
import type { ReactElement } from 'react';
import { findThing } from '../../core/scenario/things.ts';
import { PRESETS } from '../../resources/presets/archetypes.ts';
import { copyThings, pasteThings } from '../authoring/library-actions.ts';
import { type AuthoredRef, authoredIn, deleteThings, duplicateThing } from '../authoring/thing-edits.ts';
import { KIND_ICONS } from '../authoring/thing-panel.tsx';
import { ThingsOutline } from '../authoring/things-outline.tsx';
import { getSelection, useScenario, useSelection } from '../document/index.ts';
import type { PickedFile } from '../service/index.ts';
import {
  Button,
  type Command,
  type Feature,
  formatNumber,
  Hint,
  type MenuItem,
  runCommand,
  Section,
  Tabs,
  toast,
} from '../ui/index.ts';
import { addArchetype, addPopulation } from './additions.ts';
import { ArchetypeInspector } from './archetype-inspector.tsx';
import { importArrivals } from './departures.tsx';
import { compareWith } from './observed-state.ts';
import { ObservedView } from './observed-view.tsx';
import { type PeopleTab, showPeopleTab, usePeopleTab } from './people-state.ts';
import { PopulationInspector } from './population-inspector.tsx';
import { QuickStart } from './quick-start.tsx';
import { SampleView } from './sample-view.tsx';
import './people.css';

const TABS: { id: PeopleTab; title: string; Panel(): ReactElement }[] = [
  { id: 'sample', title: 'Who they are', Panel: SampleView },
  { id: 'start', title: 'Quick start', Panel: QuickStart },
  { id: 'observed', title: 'Against observations', Panel: ObservedView },
];

const ADDITIONS: MenuItem[] = [
  { command: 'people.new-population' },
  { heading: 'New archetype (its figures are assumptions)' },
  ...PRESETS.map((preset) => ({
    label: preset.name,
    detail: preset.summary,
    icon: KIND_ICONS.archetype,
    run: () => addArchetype(preset),
  })),
  'separator',
  { command: 'library.import' },
  { command: 'library.export' },
];

function Outline(): ReactElement {
  const { populations, archetypes } = useScenario();
  return (
    <ThingsOutline
      label="People"
      groups={[
        {
          kind: 'population',
          title: 'Populations',
          things: populations.map(({ id, name, count }) => ({ id, name, detail: formatNumber(count) })),
        },
        { kind: 'archetype', title: 'Archetypes', things: archetypes.map(({ id, name }) => ({ id, name })) },
      ]}
      additions={ADDITIONS}
    />
  );
}

function Canvas(): ReactElement {
  const isEmpty = useScenario(({ populations }) => populations.length === 0);
  const showsArchetype = useSelection().some(({ kind }) => kind === 'archetype');
  const tab = usePeopleTab((state) => state.tab) ?? (isEmpty && !showsArchetype ? 'start' : 'sample');
  const { Panel } = TABS.find(({ id }) => id === tab) ?? TABS[0];
  return (
    <Tabs<PeopleTab> label="People" className="people-tabs" value={tab} tabs={TABS} onChange={showPeopleTab}>
      <Panel />
    </Tabs>
  );
}

function Introduction(): ReactElement {
  return (
    <>
      <Section title="Populations">
        <Hint>A population is a number of people of one archetype, who set off from somewhere to do an activity.</Hint>
        <Button icon={KIND_ICONS.population} onClick={() => runCommand('people.new-population')}>
          New population
        </Button>
      </Section>
      <Section title="Archetypes">
        <Hint>An archetype is a kind of person. Start from one of these; their figures are assumptions.</Hint>
        {PRESETS.map((preset) => (
          <button key={preset.id} type="button" className="preset" onClick={() => addArchetype(preset)}>
            <strong>{preset.name}</strong>
            <span className="ui-hint">{preset.summary}</span>
          </button>
        ))}
      </Section>
    </>
  );
}

function Inspector(): ReactElement {
  const [scenario, chosen] = [useScenario(), useSelection().at(-1)];
  const population = chosen?.kind === 'population' && findThing(scenario, 'population', chosen.id);
  const archetype = chosen?.kind === 'archetype' && findThing(scenario, 'archetype', chosen.id);
  if (population) return <PopulationInspector key={population.id} population={population} />;
  return archetype ? <ArchetypeInspector key={archetype.id} archetype={archetype} /> : <Introduction />;
}

const selected = (): AuthoredRef[] => authoredIn(getSelection(), ['population', 'archetype']);

async function openTable(file: PickedFile): Promise<void> {
  const population = selected().find(({ kind }) => kind === 'population');
  if (usePeopleTab.getState().tab === 'observed') await compareWith(file);
  else if (population) await importArrivals(population.id, file);
  else toast('Select the population that these arrivals are for, then drop the file again.');
}

const inView = { group: 'People', view: 'people' } as const;

const commands: Command[] = [
  {
    ...inView,
    id: 'people.new-population',
    title: 'New population',

    icon: KIND_ICONS.population,
    run: () => addPopulation(),
  },
  {
    ...inView,
    id: 'people.quick-start',
    title: 'Add people quickly',
    icon: Footprints,
    run: () => showPeopleTab('start'),
  },
  {
    ...inView,
    id: 'people.observed',
    title: 'Compare with observed schedules',
    icon: ChartBarStacked,
    run: () => showPeopleTab('observed'),
  },
  ...PRESETS.map((preset) => ({
    ...inView,
    id: `people.new-${preset.id}`,
    title: `New archetype: ${preset.name}`,
    icon: KIND_ICONS.archetype,
    run: () => addArchetype(preset),
  })),
];

export const feature: Feature = {
  views: [
    {
      id: 'people',
      Outline,
      Canvas,
      Inspector,
      editing: {
        copy: () => copyThings(selected()),
        paste: pasteThings,
        remove: () => deleteThings(selected()),
        duplicate: () => selected().forEach(duplicateThing),
      },
    },
  ],
  commands,
  fileDrops: [{ extensions: ['csv', 'tsv'], view: 'people', open: openTable }],
};
