import type { ReactElement } from 'react';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { Population } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { editorOf } from '../authoring/thing-edits.ts';
import { useScenario } from '../document/index.ts';
import { Hint, optionsOf, Row, Section, Select } from '../ui/index.ts';
import { DrawnField, type Quantity } from './drawn-field.tsx';

const PARTY: Quantity = { unit: 'people', step: 1, min: 1, max: LIMITS.party };
/** The other options begin with a plus, so that no id can be taken for this. */
const BY_THEMSELVES = '-';

/** Whether a population's people go in parties, or are collected by others. */
export function Company({ population }: { population: Population }): ReactElement {
  const populations = useScenario((scenario) => scenario.populations);
  const tasks = useScenario((scenario) => scenario.tasks);
  const { set } = editorOf('population', population.id);
  const { joins } = population;
  const collects = populations.some((other) => other.joins?.population === population.id);
  const collectors =
    collects || tasks.length === 0 ? [] : populations.filter((other) => other !== population && !other.joins);
  const options = [
    { value: BY_THEMSELVES, label: 'By themselves' },
    ...collectors.map((other) => ({ value: `+${other.id}`, label: `Collected by ${nameOf(other)}` })),
  ];
  const setOutWith = (value: string): void =>
    set({
      joins: value === BY_THEMSELVES ? undefined : { population: value.slice(1), task: joins?.task ?? tasks[0].id },
    });
  return (
    <Section title="Who they go with">
      {collectors.length > 0 && (
        <Row label="Set out">
          <Select
            label="How they set out"
            value={joins ? `+${joins.population}` : BY_THEMSELVES}
            options={options}
            onChange={setOutWith}
          />
        </Row>
      )}
      {joins ? (
        <>
          <Row label="After">
            <Select
              label="The task at which they are collected"
              value={joins.task}
              options={optionsOf(tasks)}
              onChange={(task) => set({ joins: { ...joins, task } })}
            />
          </Row>
          <Hint>Each waits until the one who collects them has done this, and then shares the rest of that day.</Hint>
        </>
      ) : (
        <DrawnField
          title="Party of"
          label="People in a party"
          hint="A party has one schedule, keeps to its slowest, and takes one turn in a queue."
          quantity={PARTY}
          value={population.party}
          fallback={1}
          onChange={(party) => set({ party: party === 1 ? undefined : party })}
          onClear={() => set({ party: undefined })}
        />
      )}
    </Section>
  );
}
