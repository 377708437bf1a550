import { type ReactElement, useState } from 'react';
import { capitalised } from '../../core/common/words.ts';
import type { Imported, Units } from '../../core/formats/import/imported.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { ImportPreview } from '../../core/service/queries/import.ts';
import type { PickedFile } from '../service/index.ts';
import { attempt, Button, Dialog, Notice, NumberField, Row, Segmented, Select } from '../ui/index.ts';
import { DestinationRow, likelyDestination } from './destination.tsx';
import { finishImport } from './finish.ts';
import { LayerRoles } from './layer-roles.tsx';
import { PreviewMap } from './preview-map.tsx';
import { ReportDialog, ReportPart } from './report-dialog.tsx';
import { type ImportRequest, usePreview } from './use-preview.ts';
import './import.css';

const TOWN_PEOPLE = 500;
const PLAN_PEOPLE = 100;
const PEOPLE_HINTS = {
  errands: 'They leave work, buy food, collect a child and go home.',
  visits: 'They walk through the plan and leave it by the nearest way out.',
};
const AXES = [
  { value: 'y', label: 'Y' },
  { value: 'z', label: 'Z' },
] as const;

interface ReadingProps {
  preview: ImportPreview;
  request: ImportRequest;
  change(fields: Partial<ImportRequest>): void;
}

function Reading({ preview: { choices, unitNames }, request, change }: ReadingProps): ReactElement {
  const units = request.units ?? choices.units;
  const options = Object.entries(unitNames).map(([value, { name }]) => ({
    value: value as Units,
    label: capitalised(name),
  }));
  return (
    <>
      {units && (
        <Row label="Units">
          <Select label="Units" value={units} options={options} onChange={(chosen) => change({ units: chosen })} />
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
      {choices.up && (
        <Row label="Up">
          <Segmented label="Up" value={request.up ?? choices.up} options={AXES} onChange={(up) => change({ up })} />
        </Row>
      )}
    </>
  );
}

function usualPeople(imported: Imported | undefined, isNewProject: boolean): number {
  if (!imported || imported.scenario.populations.length > 0) return imported?.peopleAdded ?? 0;
  if (imported.people === 'errands') return TOWN_PEOPLE;
  const hasWayOut = imported.scenario.places.some(({ type }) => type === 'entrance' || type === 'exit');
  return hasWayOut && isNewProject ? PLAN_PEOPLE : 0;
}

export function ImportDialog({ file, onClose }: { file: PickedFile; onClose(): void }): ReactElement {
  const [request, setRequest] = useState<ImportRequest>(() => ({ file, ...likelyDestination(file) }));
  const [typedPeople, setTypedPeople] = useState<number>();
  const [outcome, setOutcome] = useState<Imported | 'finishing'>();
  const state = usePreview(request);
  if (typeof outcome === 'object') return <ReportDialog name={file.name} imported={outcome} onClose={onClose} />;

  const { preview, isBusy } = state;
  const imported = preview?.imported;
  const people = imported?.people ? (typedPeople ?? usualPeople(imported, request.variant === undefined)) : 0;
  const change = (fields: Partial<ImportRequest>): void => setRequest({ ...request, ...fields });
  async function finish(): Promise<void> {
    setOutcome('finishing');
    let done: Imported | undefined;
    await attempt(async () => {
      done = imported && (await finishImport(request, imported, people));
    });
    setOutcome(done);
  }
  const isReady = imported && !isBusy && !outcome && !preview.choices.unitsQuestion;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!isReady} onClick={finish}>
        Import
      </Button>
    </>
  );
  return (
    <Dialog title={`Import ${file.name}`} width={1120} onClose={onClose} footer={footer}>
      <div className="import-dialog">
        <PreviewMap {...state} />
        <div className="import-settings">
          <DestinationRow value={request} onChange={change} />
          {preview && <Reading preview={preview} request={request} change={change} />}
          {imported?.people && (
            <Row label="People" hint={PEOPLE_HINTS[imported.people]}>
              <NumberField
                label="People to add"
                value={people}
                min={0}
                max={LIMITS.agents}
                integer
                onCommit={setTypedPeople}
              />
            </Row>
          )}
          {preview && preview.choices.layers.length > 0 ? (
            <LayerRoles preview={preview} chosen={request.roles ?? []} onChange={(roles) => change({ roles })} />
          ) : (
            imported && <ReportPart title="Found" tone="success" lines={imported.report.read} />
          )}
        </div>
      </div>
    </Dialog>
  );
}
