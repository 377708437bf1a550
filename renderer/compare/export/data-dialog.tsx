import { type ReactElement, useState } from 'react';
import { EXPORT_IDS, type ExportId, type ExportKind, exportKind } from '../../../core/analysis/export-kinds.ts';
import { capitalised } from '../../../core/common/words.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import type { ProjectInfo } from '../../../core/service/protocol.ts';
import { useActiveRun, useCommittedScenario, useFloorId, useVariantId } from '../../document/index.ts';
import { chooseSavePath, runJob } from '../../service/index.ts';
import { attempt, Button, Dialog, Notice, NumberField, Row, Segmented, Select, toast } from '../../ui/index.ts';
import { useExamined, useSides } from '../sides/use-sides.ts';

type What = ExportId | 'comparison';

const COMPARISON: ExportKind = { label: 'People affected by the changes', needs: 'schedules', endings: { csv: 'CSV' } };
const kindOf = (what: What): ExportKind => (what === 'comparison' ? COMPARISON : exportKind(what));

export function DataDialog({ project, onClose }: { project: ProjectInfo; onClose(): void }): ReactElement {
  const [variant, active, floors] = [useVariantId(), useActiveRun(), floorsOf(useCommittedScenario().map)];
  const sides = useSides();
  const other = sides[useExamined(sides)];
  const [what, setWhat] = useState<What>('schedules');
  const [wantedEnding, setEnding] = useState('');
  const [floor, setFloor] = useState(useFloorId());
  const [fps, setFps] = useState(10);
  const { label, needs, endings, oneFloor } = kindOf(what);
  const ending = Object.hasOwn(endings, wantedEnding) ? wantedEnding : Object.keys(endings)[0];
  const run = needs === 'run' && active?.summary ? active : undefined;
  const lacksRun = needs === 'run' && !run;

  async function write(): Promise<void> {
    onClose();
    const path = await chooseSavePath({ name: `${project.name} ${what}.${ending}`, extensions: [ending] });
    if (!path) return;
    const [job, { seed }] = [`Exporting ${label.toLowerCase()}`, project];
    const written =
      what === 'comparison'
        ? await runJob(job, 'exportComparison', { path, seed, sides: [sides[0].side, other.side] })
        : await runJob(job, 'exportFile', { path, seed, what, variant, run: run?.id, floor, fps });
    const notes = written?.notes.length ? `${capitalised(written.notes.join('; '))}.` : '';
    toast(`Exported to ${path}. ${notes}`, { tone: 'success' });
  }

  const choices: What[] = [...EXPORT_IDS, ...(sides.length > 1 ? (['comparison'] as const) : [])];
  const kinds = choices.map((value) => ({
    value,
    label: kindOf(value).label,
    detail: kindOf(value).needs === 'run' ? 'from a run' : undefined,
  }));
  const variantName = project.variants.find(({ id }) => id === variant)?.name;
  const source =
    what === 'comparison'
      ? `${other.name} against ${sides[0].name}`
      : `${variantName}${run ? `, run ${run.number}` : ''}`;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={lacksRun} onClick={() => attempt(write)}>
        Export
      </Button>
    </>
  );
  return (
    <Dialog title="Export plans and data" description={`From ${source}.`} onClose={onClose} footer={footer}>
      <div className="stack">
        <Row label="What">
          <Select<What> label="What to export" value={what} options={kinds} onChange={setWhat} />
        </Row>
        <Row label="Format">
          <Segmented
            label="Format"
            value={ending}
            options={Object.entries(endings).map(([value, name]) => ({ value, label: name }))}
            onChange={setEnding}
          />
        </Row>
        {floors.length > 1 && oneFloor?.includes(ending) && (
          <Row label="Floor">
            <Select
              label="Floor"
              value={floor}
              options={floors.map((one) => ({ value: one.id, label: nameOf(one) }))}
              onChange={setFloor}
            />
          </Row>
        )}
        {what === 'trajectories' && (
          <Row label="Frame rate">
            <NumberField label="Frame rate" unit="fps" value={fps} min={0.01} max={100} onCommit={setFps} />
          </Row>
        )}
        {lacksRun && <Notice tone="info">This is measured on a finished run. Press Run first.</Notice>}
        {run?.outOfDate && (
          <Notice tone="warning">The variant has changed since this run. It is exported as it was then.</Notice>
        )}
      </div>
    </Dialog>
  );
}
