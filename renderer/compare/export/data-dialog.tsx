import { type ReactElement, useState } from 'react';
import { EXPORT_IDS, type ExportId, type ExportKind, exportKind } from '../../../core/analysis/export-kinds.ts';
import { capitalised } from '../../../core/common/words.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import type { ProjectInfo } from '../../../core/service/protocol.ts';
import { useActiveRun, useCommittedScenario, useFloorId, useVariantId } from '../../document/index.ts';
import { chooseSavePath, runJob } from '../../service/index.ts';
import { attempt, Button, Dialog, Notice, NumberField, Row, Segmented, Select, toast } from '../../ui/index.ts';
import { finishedRunOf, useExamined, useSides } from '../sides/use-sides.ts';

const OF_TWO = {
  comparison: { label: 'People affected by the changes', query: 'exportComparison' },
  changes: { label: 'Changes in footfall and trade, by the hour', query: 'exportHourlyChanges' },
} as const;

type OfTwo = keyof typeof OF_TWO;
type What = ExportId | OfTwo;

const isOfTwo = (what: What): what is OfTwo => what in OF_TWO;
const kindOf = (what: What): ExportKind =>
  isOfTwo(what) ? { label: OF_TWO[what].label, needs: 'schedules', endings: { csv: 'CSV' } } : exportKind(what);

/** As the inspector gives them: from the run if there is one. */
const COUNTED: What[] = ['footfall', 'visits', 'passers-by'];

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
  const current = COUNTED.includes(what) ? finishedRunOf(project, variant) : undefined;
  const run = needs === 'run' && active?.summary ? active : current;
  const lacksRun = needs === 'run' && !run;

  async function write(): Promise<void> {
    onClose();
    const path = await chooseSavePath({ name: `${project.name} ${what}.${ending}`, extensions: [ending] });
    if (!path) return;
    const [job, { seed }] = [`Exporting ${label.toLowerCase()}`, project];
    const written = isOfTwo(what)
      ? await runJob(job, OF_TWO[what].query, { path, seed, sides: [sides[0].side, other.side] })
      : await runJob(job, 'exportFile', { path, seed, what, variant, run: run?.id, floor, fps });
    const notes = written?.notes.length ? `${capitalised(written.notes.join('; '))}.` : '';
    toast(`Exported to ${path}. ${notes}`, { tone: 'success' });
  }

  const choices: What[] = [...EXPORT_IDS, ...(sides.length > 1 ? (Object.keys(OF_TWO) as OfTwo[]) : [])];
  const kinds = choices.map((value) => ({
    value,
    label: kindOf(value).label,
    detail: kindOf(value).needs === 'run' ? 'from a run' : undefined,
  }));
  const variantName = project.variants.find(({ id }) => id === variant)?.name;
  const source = isOfTwo(what)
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
