import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { clockOf, secondsOf } from '../../core/common/clock.ts';
import { CATEGORY_COLOURS, taskColours } from '../../core/scenario/colours.ts';
import { loadInWords, ORDINARY_WALK, taskEffortInWords } from '../../core/scenario/edits/cost-words.ts';
import { typicalOf } from '../../core/scenario/edits/drawn.ts';
import { freshNaming } from '../../core/scenario/edits/naming.ts';
import { typesOffering, withOffer } from '../../core/scenario/edits/offers.ts';
import type { Day, PlaceType, Task } from '../../core/scenario/scenario.ts';
import { findThing } from '../../core/scenario/things.ts';
import { CurveEditor } from '../authoring/curve-editor.tsx';
import { AddSelect, NamedEntry } from '../authoring/entries.tsx';
import { optionOf, typeOptions } from '../authoring/options.ts';
import { applyScenario, editorOf, withRoles, withThing } from '../authoring/thing-edits.ts';
import { getScenario, useScenario } from '../document/index.ts';
import { DrawnDurationField } from '../people/drawn-duration-field.tsx';
import { Checkbox, counted, Hint, NumberField, promptText, Row, Section, Segmented, Swatch } from '../ui/index.ts';
import { NEW_TASK_SECONDS } from './step-choices.ts';

function flatCurve(seconds: number, { start, end }: Day): Task['duration'] {
  const middle = clockOf(Math.round((secondsOf(start) + secondsOf(end)) / 120) * 60);
  return [...new Set([start, middle, end])].map((time) => [time, seconds]);
}

function Duration({ task, colour }: { task: Task; colour: string | undefined }): ReactElement {
  const { set, drag, drop } = editorOf('task', task.id);
  const day = useScenario((scenario) => scenario.day);
  const { duration } = task;
  const other = Array.isArray(duration) ? (duration[0]?.[1] ?? NEW_TASK_SECONDS) : flatCurve(typicalOf(duration), day);
  return (
    <>
      <Row label="Takes">
        <Segmented
          label="How long it takes"
          value={Array.isArray(duration) ? 'curve' : 'fixed'}
          options={[
            { value: 'fixed', label: 'At any hour' },
            { value: 'curve', label: 'By the hour' },
          ]}
          onChange={() => set({ duration: other })}
        />
      </Row>
      {!Array.isArray(duration) ? (
        <Row
          label="Duration"
          hint={typeof duration === 'number' ? 'Type 2-4 min to let it vary.' : 'Drawn for each person.'}
        >
          <DrawnDurationField label="Duration" value={duration} onChange={(drawn) => set({ duration: drawn })} />
        </Row>
      ) : (
        <CurveEditor
          label="Duration over the day"
          y={{ label: 'Duration', unit: 's' }}
          colour={colour}
          points={duration}
          outside="flat"
          onDrag={(points) => drag({ duration: points })}
          onDrop={drop}
          onChange={(points) => set({ duration: points })}
        />
      )}
    </>
  );
}

export function setOffer(type: PlaceType, task: string, isOffered: boolean): void {
  applyScenario(
    'Change where a task is done',
    withRoles(withThing(getScenario(), 'placeType', withOffer(type, task, isOffered))),
  );
}

function OfferedBy({ task }: { task: Task }): ReactElement {
  const scenario = useScenario();
  const offering = typesOffering(scenario, task.id);
  const types = typeOptions(scenario);

  async function add(id: string): Promise<void> {
    const known = findThing(scenario, 'placeType', id);
    if (known) return setOffer(known, task.id, true);
    const name = await promptText({ title: 'New place type', label: 'Name', action: 'Create' });
    if (name) setOffer(freshNaming(name, scenario.placeTypes), task.id, true);
  }

  return (
    <Section title="Places that offer it">
      {offering.map((type) => {
        const detail = `${counted(scenario.places.filter((place) => place.type === type.id).length, 'place')} on the map`;
        return (
          <NamedEntry
            key={type.id}
            option={{ ...optionOf(types, type.id), detail }}
            onRemove={() => setOffer(type, task.id, false)}
          />
        );
      })}
      {offering.length === 0 && <Hint>None yet. Choose the kind of place where it is done.</Hint>}
      <AddSelect
        label="Add a place type that offers it"
        placeholder="Add a place type…"
        options={[...types, { value: '', label: 'New place type…', icon: Plus }]}
        taken={offering.map(({ id }) => id)}
        onAdd={add}
      />
    </Section>
  );
}

function Colours({ task, colour }: { task: Task; colour: string | undefined }): ReactElement {
  const { set, drag, drop } = editorOf('task', task.id);
  return (
    <div className="choice-grid">
      {CATEGORY_COLOURS.map((choice, index) => (
        <button
          key={choice}
          type="button"
          aria-label={`Colour ${index + 1}`}
          aria-pressed={choice === colour}
          onClick={() => set({ colour: choice })}
        >
          <Swatch colour={choice} />
        </button>
      ))}
      <input
        type="color"
        aria-label="Any other colour"
        value={colour}
        ref={(input) => {
          // React's onChange follows the pointer; only the native event marks the choice.
          if (input) input.onchange = drop;
        }}
        onChange={({ target }) => drag({ colour: target.value })}
      />
    </div>
  );
}

/** Shown for the task itself, and under every step that does it. */
export function TaskFields({ task, title }: { task: Task; title?: string }): ReactElement {
  const { set } = editorOf('task', task.id);
  const colour = useScenario((scenario) => taskColours(scenario).get(task.id));
  const { effort = 0, penalty = 0 } = task;
  return (
    <>
      <Section title={title}>
        <Duration task={task} colour={colour} />
        <Row label="Effort" hint={taskEffortInWords(effort, ORDINARY_WALK)}>
          <NumberField
            label="Effort"
            unit="/s"
            min={0}
            step={0.1}
            value={effort}
            onCommit={(typed) => set({ effort: typed })}
          />
        </Row>
        <Row label="Adds a load" hint={loadInWords(penalty, ORDINARY_WALK)}>
          <NumberField
            label="Load to carry afterwards"
            min={0}
            step={0.1}
            value={penalty}
            onCommit={(typed) => set({ penalty: typed })}
          />
        </Row>
        <Checkbox
          label="People put down what they carry"
          checked={Boolean(task.unloads)}
          onChange={(unloads) => set({ unloads: unloads || undefined })}
        />
      </Section>
      <OfferedBy task={task} />
      <Section title="Colour">
        <Colours task={task} colour={colour} />
      </Section>
    </>
  );
}
