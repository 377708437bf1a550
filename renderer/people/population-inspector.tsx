import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { sumBy } from '../../core/common/numbers.ts';
import { counted } from '../../core/common/words.ts';
import { replacedAt } from '../../core/scenario/edits/immutable.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { Population } from '../../core/scenario/scenario.ts';
import type { ThingRef } from '../../core/scenario/things.ts';
import { AddSelect, Entry } from '../authoring/entries.tsx';
import { LiveNumberField } from '../authoring/live-fields.tsx';
import { optionOf } from '../authoring/options.ts';
import { PlaceRefSelect } from '../authoring/place-ref-select.tsx';
import { editorOf } from '../authoring/thing-edits.ts';
import { ThingPanel } from '../authoring/thing-panel.tsx';
import { reveal, useScenario } from '../document/index.ts';
import { Checkbox, formatPercent, Hint, IconButton, optionsOf, Row, Section, Select } from '../ui/index.ts';
import { AlightingRows } from '../vehicles/alighting-rows.tsx';
import { Company } from './company.tsx';
import { Departures } from './departures.tsx';
import { EdgeChoices } from './edges.tsx';
import { PinnedRoles } from './own-places.tsx';

type Mix = NonNullable<Population['activityMix']>;

function GoTo({ subject }: { subject: ThingRef }): ReactElement {
  return (
    <IconButton icon={ArrowRight} size="small" label={`Open the ${subject.kind}`} onClick={() => reveal({ subject })} />
  );
}

function Activities({ population }: { population: Population }): ReactElement {
  const options = optionsOf(useScenario((scenario) => scenario.activities));
  const { set } = editorOf('population', population.id);
  const mix: Mix = population.activityMix?.length ? population.activityMix : [[population.activity, 1]];
  const total = sumBy(mix, ([, weight]) => weight);
  const change = (next: Mix): void => set({ activity: next[0][0], activityMix: next.length > 1 ? next : undefined });
  const numbers = mix.map((_, index) => index + 1);
  return (
    <Section title="What they do">
      {mix.length === 1 ? (
        <div className="inline">
          <Select
            label="Activity"
            className="grow"
            value={mix[0][0]}
            options={options}
            onChange={(id) => change([[id, 1]])}
          />
          <GoTo subject={{ kind: 'activity', id: mix[0][0] }} />
        </div>
      ) : (
        numbers.map((number) => {
          const [id, weight] = mix[number - 1];
          const { label } = optionOf(options, id);
          return (
            <Entry key={number} name={label} onRemove={() => change(replacedAt(mix, number - 1))}>
              <Select
                label={`Activity ${number}`}
                value={id}
                options={options}
                onChange={(chosen) => change(replacedAt(mix, number - 1, [chosen, weight]))}
              />
              <LiveNumberField
                label={`Weight of ${label}`}
                className="entry-weight"
                min={0}
                value={weight}
                onCommit={(typed) => change(replacedAt(mix, number - 1, [id, typed]))}
              />
              <span className="entry-share">{formatPercent(weight / total || 0)}</span>
            </Entry>
          );
        })
      )}
      <AddSelect
        label="Add an activity to the mix"
        placeholder="Some do another activity…"
        options={options}
        taken={mix.map(([id]) => id)}
        onAdd={(id) => change([...mix, [id, 1]])}
      />
    </Section>
  );
}

function StandsFor({ population: { id, count, standsFor = 1 } }: { population: Population }): ReactElement {
  const { set } = editorOf('population', id);
  return (
    <>
      <Row label="Each stands for">
        <LiveNumberField
          label="Each stands for"
          unit="real people"
          min={0.01}
          max={1e6}
          value={standsFor}
          onCommit={(typed) => set({ standsFor: typed === 1 ? undefined : typed })}
        />
      </Row>
      {standsFor !== 1 && (
        <Hint>
          Footfall counts them as {counted(Math.round(count * standsFor), 'person', 'people')}. Schedules and the crowd
          have only the {count.toLocaleString('en')} who are planned.
        </Hint>
      )}
    </>
  );
}

export function PopulationInspector({ population }: { population: Population }): ReactElement {
  const archetypes = useScenario((scenario) => scenario.archetypes);
  const { set } = editorOf('population', population.id);
  const basics = (
    <>
      <Row label="How many">
        <LiveNumberField
          label="How many"
          unit="people"
          integer
          min={0}
          max={LIMITS.agents}
          step={10}
          value={population.count}
          onCommit={(count) => set({ count })}
        />
      </Row>
      <StandsFor population={population} />
      {!population.joins && (
        <Row label="Who">
          <Select
            label="Archetype"
            value={population.archetype}
            options={optionsOf(archetypes)}
            onChange={(archetype) => set({ archetype })}
          />
          <GoTo subject={{ kind: 'archetype', id: population.archetype }} />
        </Row>
      )}
    </>
  );
  return (
    <ThingPanel kind="population" thing={population} basics={basics}>
      <Company population={population} />
      {!population.joins && <OwnDay population={population} />}
    </ThingPanel>
  );
}

function OwnDay({ population }: { population: Population }): ReactElement {
  const { set } = editorOf('population', population.id);
  return (
    <>
      <Activities population={population} />
      <Section title="Where they start">
        <PlaceRefSelect label="Where they start" value={population.from} onChange={(from) => from && set({ from })} />
        <EdgeChoices population={population} />
        <AlightingRows population={population} />
        <Checkbox
          label="Stand there until they set off"
          checked={Boolean(population.present)}
          onChange={(present) => set({ present: present || undefined })}
        />
      </Section>
      {!population.alights && <Departures population={population} />}
      <PinnedRoles population={population} set={set} />
    </>
  );
}
