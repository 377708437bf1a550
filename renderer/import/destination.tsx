import type { ReactElement } from 'react';
import { type Floor, floorsOf } from '../../core/scenario/map.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { getFloorId, getProject, getScenario, getVariantId } from '../document/index.ts';
import type { PickedFile } from '../service/index.ts';
import { Row, Select } from '../ui/index.ts';
import type { ImportRequest } from './use-preview.ts';

type Destination = Pick<ImportRequest, 'variant' | 'floor'>;

const NEW_PROJECT: Destination = { variant: undefined, floor: undefined };

/** A list of places belongs to the open map, and an empty project waits for whatever comes. */
export function likelyDestination({ name }: PickedFile): Destination {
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
  onChange,
}: {
  value: Destination;
  onChange(value: Destination): void;
}): ReactElement | false {
  if (!getProject()) return false;
  const [variant, floors] = [getVariantId(), floorsOf(getScenario().map)];
  const choices = [
    { label: 'A new project', ...NEW_PROJECT },
    ...floors.map((floor) => ({ label: nameOf(floor), variant, floor: floor.id })),
    { label: 'A new floor on top', variant, floor: unusedFloorName(floors) },
  ];
  return (
    <Row label="Into">
      <Select
        label="Into"
        value={String(choices.findIndex(({ floor }) => floor === value.floor))}
        options={choices.map(({ label }, index) => ({ value: String(index), label }))}
        onChange={(index) => onChange({ variant: choices[Number(index)].variant, floor: choices[Number(index)].floor })}
      />
    </Row>
  );
}
