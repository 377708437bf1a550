import { Crosshair, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Region, SheetDrawing } from '../../core/formats/import/imported.ts';
import { Button, Hint, IconButton, Notice, Select } from '../ui/index.ts';
import type { ChoiceProps } from './use-preview.ts';

/** The preview shows the whole sheet, to pick regions or the common point of the storey with this number. */
export type SheetTool = 'regions' | number;

export interface ToolProps {
  tool?: SheetTool;
  setTool(tool?: SheetTool): void;
}

export const storeyName = (index: number): string => (index === 0 ? 'Ground floor' : `Level ${index}`);

function describe({ within }: Region, drawings: SheetDrawing[]): string {
  if (within === 'all') return 'The whole sheet';
  return typeof within === 'number'
    ? `Drawing ${within}: ${drawings[within - 1]?.description ?? 'gone'}`
    : 'A box on the sheet';
}

/** The regions of a sheet that are imported, from the ground up. */
export function Storeys({ preview, request, change, tool, setTool }: ChoiceProps & ToolProps): ReactElement {
  const { drawings = [], sheetQuestion } = preview.choices;
  const regions = request.regions ?? [];
  const others = drawings
    .map(({ description }, index) => ({ value: String(index + 1), label: `${index + 1}: ${description}` }))
    .filter(({ value }) => drawings.length > 1 && !regions.some(({ within }) => within === Number(value)));
  const anchored = regions.filter(({ anchor }) => anchor).length;
  const takeAll = (): void => {
    change({ regions: [{ within: 'all' }] });
    setTool();
  };
  return (
    <section className="import-layers import-storeys" aria-label="Storeys">
      {sheetQuestion && regions.length === 0 && (
        <Notice tone="warning">{sheetQuestion} Click the one to import, or several storeys from the ground up.</Notice>
      )}
      {regions.length > 0 && <h3>Storeys</h3>}
      <ul>
        {regions.map((region, index) => (
          <li key={storeyName(index)}>
            <span className="truncate">
              {storeyName(index)}
              <small className="muted truncate">{describe(region, drawings)}</small>
            </span>
            {regions.length > 1 && (
              <IconButton
                label={`Set the common point of ${storeyName(index)}`}
                icon={Crosshair}
                pressed={tool === index}
                onClick={() => setTool(index)}
              />
            )}
            <IconButton
              label={`Remove ${storeyName(index)}`}
              icon={X}
              onClick={() => change({ regions: regions.filter((other) => other !== region) })}
            />
          </li>
        ))}
      </ul>
      {regions.length > 1 && (
        <Hint>
          {anchored === regions.length
            ? 'They are aligned by their common point.'
            : 'They are aligned by their walls, until each has a common point.'}
        </Hint>
      )}
      {others.length > 0 && !regions.some(({ within }) => within === 'all') && (
        <Select
          label="Add a storey"
          placeholder="Add a storey…"
          value={undefined}
          options={others}
          onChange={(number) => change({ regions: [...regions, { within: Number(number) }] })}
        />
      )}
      {sheetQuestion && (
        <div className="import-buttons">
          <Button size="small" onClick={takeAll}>
            It is all one site
          </Button>
        </div>
      )}
    </section>
  );
}
