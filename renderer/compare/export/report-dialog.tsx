import { type ReactElement, useState } from 'react';
import type { ProjectInfo } from '../../../core/service/protocol.ts';
import { chooseSavePath, runJob } from '../../service/index.ts';
import { attempt, Button, Checkbox, Dialog, Row, TextField, toast } from '../../ui/index.ts';
import { finishedRunOf, useSides } from '../sides/use-sides.ts';
import { useCompare, useIsOutOfDate } from '../state.ts';

export function ReportDialog({ project, onClose }: { project: ProjectInfo; onClose(): void }): ReactElement {
  const shown = useSides();
  const [title, setTitle] = useState(project.name);
  const [variants, setVariants] = useState([...new Set(shown.map(({ side }) => side.variant))]);
  const [withRuns, setWithRuns] = useState(true);
  const [withStudy, setWithStudy] = useState(true);
  const study = useCompare((state) => state.study);
  const hasStudy = !useIsOutOfDate(study) && study !== undefined;
  const runs = variants.map((variant) => finishedRunOf(project, variant)?.id);
  const hasRuns = runs.some(Boolean);

  async function write(): Promise<void> {
    onClose();
    const path = await chooseSavePath({ name: `${title}.html`, extensions: ['html'] });
    if (!path) return;
    const sides = variants.map((variant, index) => ({ variant, run: withRuns ? runs[index] : undefined }));
    const included = hasStudy && withStudy ? study.result : undefined;
    await runJob('Writing the report', 'exportReport', { path, title, sides, seed: project.seed, study: included });
    toast(`The report is at ${path}`, { tone: 'success' });
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={variants.length === 0} onClick={() => attempt(write)}>
        Export
      </Button>
    </>
  );
  const first = project.variants.find(({ id }) => id === variants[0])?.name;
  return (
    <Dialog
      title="Export a report"
      description="One HTML file that opens in any browser, and prints on A4."
      onClose={onClose}
      footer={footer}
    >
      <div className="stack">
        <Row label="Title">
          <TextField label="Title" value={title} onCommit={setTitle} />
        </Row>
        <Row label="Variants" hint={variants.length > 1 && `The others are compared with ${first}.`}>
          <div className="stack">
            {project.variants.map(({ id, name }) => (
              <Checkbox
                key={id}
                label={name}
                checked={variants.includes(id)}
                onChange={(on) => setVariants(on ? [...variants, id] : variants.filter((other) => other !== id))}
              />
            ))}
          </div>
        </Row>
        <Row
          label="Crowd"
          hint={!runs.every(Boolean) && 'Without an up-to-date run of each, the finding rests on schedules alone.'}
        >
          <Checkbox
            label="What people lived: queues and crowds"
            checked={hasRuns && withRuns}
            disabled={!hasRuns}
            onChange={setWithRuns}
          />
        </Row>
        <Row label="Study" hint={!hasStudy && 'There is no up-to-date study. Run one in the Compare view.'}>
          <Checkbox
            label="Differences over many seeds"
            checked={hasStudy && withStudy}
            disabled={!hasStudy}
            onChange={setWithStudy}
          />
        </Row>
      </div>
    </Dialog>
  );
}
