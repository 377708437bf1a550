import type { ReactElement } from 'react';
import { type Floor, floorIdOf, floorsOf } from '../../core/scenario/map.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { getFloorId, getProject, getScenario, getVariantId } from '../document/index.ts';
import type { PickedFile } from '../service/index.ts';
import { Checkbox, Hint, Row, Select } from '../ui/index.ts';
import type { ImportRequest } from './use-preview.ts';

type Destination = Pick<ImportRequest, 'variant' | 'floor' | 'replaces'>;

const NEW_PROJECT: Destination = { variant: undefined, floor: undefined, replaces: undefined };

/** A list of places belongs to the open map, an empty project waits for whatever comes, and a known file is a revision. */
export function likelyDestination({ name }: PickedFile): Destination {
  const earlier = getProject() && getScenario().map.areas.find(({ source }) => source === name);
  if (earlier) return { variant: getVariantId(), floor: floorIdOf(getScenario().map, earlier), replaces: true };
  const isForOpenProject = getProject() && (/\.(csv|tsv)$/i.test(name) || getScenario().map.areas.length === 0);
  return isForOpenProject ? { variant: getVariantId(), floor: getFloorId() } : NEW_PROJECT;
}

function unusedFloorName(floors: Floor[]): string {
  const taken = new Set(floors.flatMap((floor) => [floor.id, nameOf(floor)]).map((text) => text.toLowerCase()));
  let number = Math.max(1, floors.filter(({ elevation }) => elevation >= 0).length);
  while (taken.has(`level ${number}`)) number++;
  return `Level ${number}`;
}

export function DestinationRow({
  value,
  mayReplace,
  onChange,
}: {
  value: Destination;
  mayReplace: boolean;
  onChange(value: Destination): void;
}): ReactElement | false {
  if (!getProject()) return false;
  const [variant, floors] = [getVariantId(), floorsOf(getScenario().map)];
  const choices = [
    { label: 'A new project', ...NEW_PROJECT },
    ...floors.map((floor) => ({ label: nameOf(floor), variant, floor: floor.id })),
    { label: 'A new floor on top', variant, floor: unusedFloorName(floors) },
  ];
  const isDrawn = getScenario().map.areas.some((area) => floorIdOf(getScenario().map, area) === value.floor);
  const choose = (index: string): void => {
    const { variant, floor } = choices[Number(index)];
    onChange({ variant, floor, replaces: undefined });
  };
  return (
    <>
      <Row label="Into">
        <Select
          label="Into"
          value={String(choices.findIndex(({ floor }) => floor === value.floor))}
          options={choices.map(({ label }, index) => ({ value: String(index), label }))}
          onChange={choose}
        />
      </Row>
      {isDrawn && mayReplace && (
        <Checkbox
          label="Replace the earlier drawing"
          checked={value.replaces ?? false}
          onChange={(replaces) => onChange({ variant, floor: value.floor, replaces })}
        />
      )}
      {value.replaces && <Hint>Walls and doors are renewed. Your places, people and settings stay.</Hint>}
    </>
  );
}
