import type { ReactElement } from 'react';
import type { PlaceType } from '../../core/scenario/scenario.ts';
import { AddSelect, NamedEntry } from '../authoring/entries.tsx';
import { optionOf, taskOptions } from '../authoring/options.ts';
import { editorOf } from '../authoring/thing-edits.ts';
import { ThingPanel } from '../authoring/thing-panel.tsx';
import { select, showView, useScenario } from '../document/index.ts';
import { HoursEditor, iconNameOf, PLACE_ICON_OPTIONS } from '../map/index.ts';
import { Button, counted, Row, Section, Select } from '../ui/index.ts';
import { setOffer } from './task-fields.tsx';

export function PlaceTypeInspector({ type }: { type: PlaceType }): ReactElement {
  const scenario = useScenario();
  const { set } = editorOf('placeType', type.id);
  const tasks = taskOptions(scenario);
  const offered = type.tasks ?? [];
  const places = scenario.places.filter((place) => place.type === type.id);

  function showPlaces(): void {
    select(places.map(({ id }) => ({ kind: 'place', id })));
    showView('map');
  }

  const basics = (
    <>
      <Row label="Icon">
        <Select label="Icon" value={iconNameOf(type)} options={PLACE_ICON_OPTIONS} onChange={(icon) => set({ icon })} />
      </Row>
      <Row label="On the map">
        <span className="grow">{counted(places.length, 'place')}</span>
        <Button size="small" onClick={showPlaces}>
          {places.length > 0 ? 'Show' : 'Go to the map'}
        </Button>
      </Row>
    </>
  );
  return (
    <ThingPanel kind="placeType" thing={type} basics={basics}>
      <Section title="Tasks done here">
        {offered.map((id) => (
          <NamedEntry key={id} option={optionOf(tasks, id)} onRemove={() => setOffer(type, id, false)} />
        ))}
        <AddSelect
          label="Add a task done here"
          placeholder="Add a task…"
          options={tasks}
          taken={offered}
          onAdd={(task) => setOffer(type, task, true)}
        />
      </Section>
      <Section title="Opening hours">
        <HoursEditor value={type.hours} day={scenario.day} onCommit={(hours) => set({ hours })} />
      </Section>
    </ThingPanel>
  );
}
