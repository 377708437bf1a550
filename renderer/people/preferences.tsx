import { type ReactElement, useMemo } from 'react';
import {
  loadInWords,
  placeEffortInWords,
  taskEffortInWords,
  tasteInWords,
} from '../../core/scenario/edits/cost-words.ts';
import { withEntry, withFields } from '../../core/scenario/edits/immutable.ts';
import type { Archetype, DrawnNumber, Pace } from '../../core/scenario/scenario.ts';
import { findThing } from '../../core/scenario/things.ts';
import { AddSelect, NamedEntry } from '../authoring/entries.tsx';
import { optionOf, siteOptions, taskOptions } from '../authoring/options.ts';
import { useScenario } from '../document/index.ts';
import { Hint, type Option, Section } from '../ui/index.ts';
import { DrawnField, type Quantity } from './drawn-field.tsx';

export interface ArchetypePartProps {
  archetype: Archetype;
  /** The pace against which costs are told. */
  usual: Pace;
  set(fields: Partial<Archetype>): void;
}

const LARGEST = 1e6;
export const EFFORT_RATE: Quantity = { unit: '/s', min: 0, max: LARGEST, step: 0.1 };
const LOAD: Quantity = { min: 0, max: LARGEST, step: 0.1 };
const VISIT_EFFORT: Quantity = { min: -LARGEST, max: LARGEST, step: 10 };
const TASTE: Quantity = { min: 0, max: LARGEST, step: 10 };
const FIRST_VISIT_EFFORT = 60;

function useSiteOptions(): Option[] {
  const scenario = useScenario();
  return useMemo(() => siteOptions(scenario), [scenario]);
}

export function TaskPreferences({ archetype, usual, set }: ArchetypePartProps): ReactElement {
  const scenario = useScenario();
  const options = taskOptions(scenario);
  const { tasks } = archetype;
  return (
    <Section title="Feelings about tasks">
      {Object.entries(tasks ?? {}).map(([id, own]) => {
        const option = optionOf(options, id);
        const { effort = 0, penalty = 0 } = findThing(scenario, 'task', id) ?? {};
        const change =
          (field: keyof typeof own) =>
          (value?: DrawnNumber): void =>
            set({ tasks: withEntry(tasks, id, withFields(own, { [field]: value })) });
        return (
          <div key={id} className="entry-card">
            <NamedEntry option={option} onRemove={() => set({ tasks: withEntry(tasks, id, undefined) })} />
            <DrawnField
              title="Effort"
              hint={taskEffortInWords(own.effort ?? effort, usual)}
              label={`Effort of ${option.label}`}
              quantity={EFFORT_RATE}
              value={own.effort}
              fallback={effort}
              onChange={change('effort')}
              onClear={change('effort')}
            />
            <DrawnField
              title="Load"
              hint={loadInWords(own.penalty ?? penalty, usual)}
              label={`Load after ${option.label}`}
              quantity={LOAD}
              value={own.penalty}
              fallback={penalty}
              onChange={change('penalty')}
              onClear={change('penalty')}
            />
          </div>
        );
      })}
      <AddSelect
        label="Add a task they feel differently about"
        placeholder="Add a task…"
        options={options}
        taken={Object.keys(tasks ?? {})}
        onAdd={(id) => set({ tasks: withEntry(tasks, id, {}) })}
      />
    </Section>
  );
}

export function PlacePreferences({
  archetype: { placeEffort, taste = 0 },
  usual,
  set,
}: ArchetypePartProps): ReactElement {
  const options = useSiteOptions();
  const change = (id: string, effort?: DrawnNumber): void => set({ placeEffort: withEntry(placeEffort, id, effort) });
  return (
    <Section title="Places liked or avoided">
      <DrawnField
        title="Taste"
        hint={tasteInWords(taste, usual)}
        label="Taste for places"
        quantity={TASTE}
        value={taste}
        onChange={(value) => set({ taste: value === 0 ? undefined : value })}
      />
      {Object.entries(placeEffort ?? {}).map(([id, effort]) => (
        <div key={id} className="entry-card">
          <NamedEntry option={optionOf(options, id)} onRemove={() => change(id)} />
          <DrawnField
            title="Extra effort"
            hint={`${placeEffortInWords(effort, usual)} Below 0, they like it.`}
            label={`Extra effort at ${optionOf(options, id).label}`}
            quantity={VISIT_EFFORT}
            value={effort}
            onChange={(value) => change(id, value)}
          />
        </div>
      ))}
      <AddSelect
        label="Add a place they like or avoid"
        placeholder="Add a place or a type…"
        options={options}
        taken={Object.keys(placeEffort ?? {})}
        onAdd={(id) => change(id, FIRST_VISIT_EFFORT)}
      />
    </Section>
  );
}

export function UnknownPlaces({ archetype: { unknownPlaces = [] }, set }: ArchetypePartProps): ReactElement {
  const options = useSiteOptions();
  const change = (ids: string[]): void => set({ unknownPlaces: ids.length > 0 ? ids : undefined });
  return (
    <Section title="Places they do not know">
      {unknownPlaces.map((id) => (
        <NamedEntry
          key={id}
          option={optionOf(options, id)}
          onRemove={() => change(unknownPlaces.filter((other) => other !== id))}
        />
      ))}
      {unknownPlaces.length > 0 && <Hint>They plan without these, and learn of one by passing it.</Hint>}
      <AddSelect
        label="Add a place they do not know"
        placeholder="Add a place or a type…"
        options={options}
        taken={unknownPlaces}
        onAdd={(id) => change([...unknownPlaces, id])}
      />
    </Section>
  );
}
