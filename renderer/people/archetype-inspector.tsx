import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { CROWD_PRESETS } from '../../core/crowd/parameters.ts';
import { easiestPace, ORDINARY_WALK, paceInWords, waitingInWords } from '../../core/scenario/edits/cost-words.ts';
import { replacedAt, withFields } from '../../core/scenario/edits/immutable.ts';
import type { Archetype, DrawnNumber, Pace } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { Entry } from '../authoring/entries.tsx';
import { editorOf } from '../authoring/thing-edits.ts';
import { ThingPanel } from '../authoring/thing-panel.tsx';
import { UsedBy } from '../authoring/used-by.tsx';
import { useScenario } from '../document/index.ts';
import { Button, Checkbox, Hint, IconButton, NumberField, Row, Section, TextField } from '../ui/index.ts';
import { addPopulation, newPace } from './additions.ts';
import { DrawnField, type Quantity } from './drawn-field.tsx';
import { OwnPlaces } from './own-places.tsx';
import {
  type ArchetypePartProps,
  EFFORT_RATE,
  PlacePreferences,
  TaskPreferences,
  UnknownPlaces,
} from './preferences.tsx';
import { RoutePreferences } from './route-preferences.tsx';

const SPEED: Quantity = { unit: 'm/s', min: 0.1, max: 12, step: 0.05 };
const RADIUS: Quantity = { unit: 'm', min: 0.05, max: 1, step: 0.01 };
const TIME_GAP: Quantity = { unit: 's', min: 0.1, max: 5, step: 0.05 };
const USUAL_BODY = CROWD_PRESETS.measured;

function Paces({ archetype, usual, set }: ArchetypePartProps): ReactElement {
  const { paces } = archetype;
  const add = (
    <IconButton
      icon={Plus}
      size="small"
      label="Add a pace"
      onClick={() => set({ paces: [...paces, newPace(archetype)] })}
    />
  );
  return (
    <Section title="Paces" actions={add}>
      {paces.map((pace, index) => {
        const change = (fields: Partial<Pace>): void =>
          set({ paces: replacedAt(paces, index, withFields(pace, fields)) });
        return (
          <div key={pace.id} className="entry-card">
            <Entry
              name={`the pace ${nameOf(pace)}`}
              onRemove={paces.length > 1 ? () => set({ paces: replacedAt(paces, index) }) : undefined}
            >
              <TextField
                label={`Name of pace ${index + 1}`}
                className="pace-name"
                value={nameOf(pace)}
                onCommit={(name) => change({ name })}
              />
            </Entry>
            <DrawnField
              title="Speed"
              label={`Speed of ${nameOf(pace)}`}
              quantity={SPEED}
              value={pace.speed}
              onChange={(speed) => change({ speed })}
            />
            <DrawnField
              title="Effort"
              hint={paceInWords(pace, usual)}
              label={`Effort of ${nameOf(pace)}`}
              quantity={EFFORT_RATE}
              value={pace.cost}
              onChange={(cost) => change({ cost })}
            />
          </div>
        );
      })}
    </Section>
  );
}

function Body({ archetype, set }: ArchetypePartProps): ReactElement {
  function field(part: keyof typeof USUAL_BODY, title: string, label: string, quantity: Quantity): ReactElement {
    function change(value?: DrawnNumber): void {
      const body = withFields(archetype.body ?? {}, { [part]: value });
      set({ body: Object.keys(body).length > 0 ? body : undefined });
    }
    return (
      <DrawnField
        title={title}
        label={label}
        quantity={quantity}
        value={archetype.body?.[part]}
        fallback={USUAL_BODY[part]}
        onChange={change}
        onClear={change}
      />
    );
  }
  return (
    <Section title="Body">
      {field('radius', 'Radius', 'Body radius', RADIUS)}
      {field('timeGap', 'Gap ahead', 'Time kept behind the person ahead', TIME_GAP)}
      <Hint>Left empty, these are the crowd preset’s.</Hint>
      <Checkbox
        label="Step-free: no stairs or escalators"
        checked={Boolean(archetype.stepFree)}
        onChange={(stepFree) => set({ stepFree: stepFree || undefined })}
      />
      {!archetype.stepFree && (
        <Row
          label="Escalator"
          hint="The share who take an escalator rather than the stairs beside it, with no crowd. Left empty: 77% up and 68% down, as counted in malls."
        >
          <NumberField
            label="Share who take the escalator"
            min={0}
            max={100}
            decimals={1}
            unit="%"
            placeholder="Most"
            value={archetype.escalatorShare === undefined ? undefined : 100 * archetype.escalatorShare}
            onCommit={(percent) => set({ escalatorShare: percent / 100 })}
            onClear={() => set({ escalatorShare: undefined })}
          />
        </Row>
      )}
    </Section>
  );
}

export function ArchetypeInspector({ archetype }: { archetype: Archetype }): ReactElement {
  const { set } = editorOf('archetype', archetype.id);
  const populations = useScenario((scenario) => scenario.populations).filter((one) => one.archetype === archetype.id);
  const part = { archetype, set, usual: easiestPace(archetype) ?? ORDINARY_WALK };
  const basics = (
    <>
      {archetype.note && <Hint>{archetype.note}</Hint>}
      <UsedBy users={populations.map((thing) => ({ kind: 'population', thing }))} />
      {populations.length === 0 && (
        <Button onClick={() => addPopulation({ archetype: archetype.id })}>Add people of this kind</Button>
      )}
    </>
  );
  return (
    <ThingPanel kind="archetype" thing={archetype} basics={basics}>
      <Paces {...part} />
      <Section title="Waiting">
        <DrawnField
          title="Effort"
          hint={waitingInWords(archetype.waitCost ?? 0, part.usual)}
          label="Effort of waiting"
          quantity={EFFORT_RATE}
          value={archetype.waitCost ?? 0}
          onChange={(waitCost) => set({ waitCost })}
        />
      </Section>
      <OwnPlaces {...part} />
      <TaskPreferences {...part} />
      <PlacePreferences {...part} />
      <UnknownPlaces {...part} />
      <RoutePreferences {...part} />
      <Body {...part} />
      <Section title="Where the figures come from">
        <TextField
          label="Source of the figures"
          multiline
          value={archetype.note}
          onCommit={(note) => set({ note })}
          onClear={() => set({ note: undefined })}
        />
      </Section>
    </ThingPanel>
  );
}
