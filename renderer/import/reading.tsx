import type { ReactElement } from 'react';
import { capitalised } from '../../core/common/words.ts';
import type { Units } from '../../core/formats/import/imported.ts';
import { Button, Checkbox, Notice, NumberField, Row, Segmented, Select } from '../ui/index.ts';
import type { ChoiceProps } from './use-preview.ts';

const AXES = [
  { value: 'y', label: 'Y' },
  { value: 'z', label: 'Z' },
] as const;

/** How the file is read: its units, its scale, its axes and its furniture. */
export function Reading({ preview: { choices, unitNames }, request, change }: ChoiceProps): ReactElement {
  const units = request.units ?? choices.units;
  const options = Object.entries(unitNames).map(([value, { name }]) => ({
    value: value as Units,
    label: capitalised(name),
  }));
  return (
    <>
      {(units || choices.otherUnits) && (
        <Row label="Units">
          <Select
            label="Units"
            value={units}
            placeholder={capitalised(choices.otherUnits ?? '')}
            options={options}
            onChange={(chosen) => change({ units: chosen })}
          />
        </Row>
      )}
      {choices.source && (
        <Row label="Scale, 1 to">
          <NumberField
            label="Scale, 1 to"
            value={request.scale ?? 1}
            min={0.001}
            max={1e6}
            onCommit={(scale) => change({ scale: scale === 1 ? undefined : scale })}
          />
        </Row>
      )}
      {units && choices.unitsQuestion && !request.units && (
        <Notice tone="warning">
          <div className="stack import-question">
            <span>{choices.unitsQuestion} Which units is it in?</span>
            <Button size="small" onClick={() => change({ units })}>
              Use {unitNames[units].name}
            </Button>
          </div>
        </Notice>
      )}
      {choices.hasFurniture && (
        <Checkbox
          label="Furniture is in the way"
          checked={request.furnitureBlocks ?? false}
          onChange={(furnitureBlocks) => change({ furnitureBlocks })}
        />
      )}
      {choices.up && (
        <Row label="Up">
          <Segmented label="Up" value={request.up ?? choices.up} options={AXES} onChange={(up) => change({ up })} />
        </Row>
      )}
    </>
  );
}
