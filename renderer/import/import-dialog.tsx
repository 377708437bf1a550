import { type ReactElement, useState } from 'react';

import type { Imported } from '../../core/formats/import/imported.ts';

import type { PickedFile } from '../service/index.ts';
import { attempt, Button, Dialog, Notice } from '../ui/index.ts';
import { DestinationRow, likelyDestination } from './destination.tsx';
import { finishImport } from './finish.ts';
import { LayerRoles } from './layer-roles.tsx';
import { type PeopleChoice, PeopleRows, peopleChoiceOf } from './people-rows.tsx';
import { PreviewMap } from './preview-map.tsx';
import { Reading } from './reading.tsx';
import { ReportDialog, ReportPart } from './report-dialog.tsx';
import { type SheetTool, Storeys } from './storeys.tsx';
import { type ImportRequest, usePreview } from './use-preview.ts';
import './import.css';

export function ImportDialog({ file, onClose }: { file: PickedFile; onClose(): void }): ReactElement {
  const [request, setRequest] = useState<ImportRequest>(() => ({ file, withSource: true, ...likelyDestination(file) }));
  const [typedPeople, setTypedPeople] = useState<Partial<PeopleChoice>>({});
  const [outcome, setOutcome] = useState<Imported | 'finishing'>();
  const [chosenTool, setTool] = useState<SheetTool>();
  const state = usePreview(request);
  if (typeof outcome === 'object') return <ReportDialog name={file.name} imported={outcome} onClose={onClose} />;

  const { preview, isBusy } = state;
  const imported = preview?.imported;
  const people = imported && peopleChoiceOf(imported, typedPeople, request.variant === undefined);
  const change = (fields: Partial<ImportRequest>): void => setRequest({ ...request, ...fields });
  const { sheetQuestion, doubt, warnings = [] } = preview?.choices ?? {};
  const tool = chosenTool ?? (sheetQuestion ? 'regions' : undefined);
  async function finish(): Promise<void> {
    setOutcome('finishing');
    let done: Imported | undefined;
    await attempt(async () => {
      done = imported && people && (await finishImport(request, imported, people));
    });
    setOutcome(done);
  }
  const isReady = imported && !isBusy && !outcome && !preview.choices.unitsQuestion;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!isReady} onClick={finish}>
        {doubt ? 'Import anyway' : 'Import'}
      </Button>
    </>
  );
  return (
    <Dialog title={`Import ${file.name}`} width={1120} onClose={onClose} footer={footer}>
      <div className="import-dialog">
        <PreviewMap state={state} request={request} change={change} tool={tool} setTool={setTool} />
        <div className="import-settings">
          <DestinationRow value={request} mayReplace={Boolean(preview?.choices.layers.length)} onChange={change} />
          {preview && <Reading preview={preview} request={request} change={change} />}
          {preview?.choices.source && (
            <Storeys preview={preview} request={request} change={change} tool={tool} setTool={setTool} />
          )}
          {doubt && <Notice tone="warning">{doubt} Click a line to correct its role.</Notice>}
          {warnings.length > 0 && <Notice tone={doubt ? 'info' : 'warning'}>{warnings.join(' ')}</Notice>}
          {imported?.people && people && (
            <PeopleRows
              imported={imported}
              value={people}
              onChange={(fields) => setTypedPeople({ ...typedPeople, ...fields })}
            />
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
