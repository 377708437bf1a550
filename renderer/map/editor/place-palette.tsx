import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { useEffect } from 'react';
import { capitalised } from '../../../core/common/words.ts';
import { taskColours } from '../../../core/scenario/colours.ts';
import { addPlaceType, READY_TYPES } from '../../../core/scenario/edits/map-places.ts';
import type { PlaceType } from '../../../core/scenario/scenario.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import { editTo, getCommittedScenario, useCommittedScenario } from '../../document/index.ts';
import { attempt, promptText } from '../../ui/index.ts';
import { lucideIconOf } from '../place-icons.ts';
import { getEditor, useEditor } from './editor-store.ts';
import { focusMap } from './open-map.ts';

export const PLACE_DRAG_TYPE = 'application/x-footfall-place-type';

function TypeButton({ type, colour }: { type: PlaceType; colour?: string }): ReactElement {
  const isChosen = useEditor((editor) => editor.placeType === type.id);
  const Icon = lucideIconOf(type);
  const choose = (): void => useEditor.setState({ placeType: type.id });
  return (
    <button
      type="button"
      aria-pressed={isChosen}
      draggable
      onClick={() => {
        choose();
        focusMap();
      }}
      onDragStart={(event) => {
        choose();
        event.dataTransfer.setData(PLACE_DRAG_TYPE, type.id);
      }}
    >
      <Icon size={14} style={{ color: colour }} />
      <span className="truncate">{capitalised(nameOf(type))}</span>
    </button>
  );
}

async function askForType(): Promise<void> {
  const message = 'It comes with a task of its own, which you can change under Activities.';
  const name = await promptText({ title: 'New type of place', message, label: 'Name of the type', action: 'Add' });
  if (!name) return;
  const { scenario, typeId } = addPlaceType(getCommittedScenario(), name);
  editTo('Add a type of place', scenario);
  useEditor.setState({ placeType: typeId });
}

export function PlacePalette(): ReactElement {
  const scenario = useCommittedScenario();
  const { placeTypes } = scenario;
  const colours = taskColours(scenario);
  const ready = READY_TYPES.map(({ type }) => type).filter(({ id }) => !placeTypes.some((type) => type.id === id));

  useEffect(() => {
    const offered = [...placeTypes, ...READY_TYPES.map(({ type }) => type)];
    if (!offered.some(({ id }) => id === getEditor().placeType)) useEditor.setState({ placeType: offered[0].id });
  }, [placeTypes]);

  return (
    <fieldset className="map-palette" aria-label="Types of place">
      {placeTypes.length > 0 && <h3>In this project</h3>}
      {placeTypes.map((type) => (
        <TypeButton key={type.id} type={type} colour={type.tasks?.length ? colours.get(type.tasks[0]) : undefined} />
      ))}
      {ready.length > 0 && <h3>Ready to add</h3>}
      {ready.map((type) => (
        <TypeButton key={type.id} type={type} />
      ))}
      <button type="button" onClick={() => attempt(askForType)}>
        <Plus size={14} />
        New type…
      </button>
    </fieldset>
  );
}
