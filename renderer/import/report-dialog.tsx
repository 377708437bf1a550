import type { ReactElement } from 'react';
import { capitalised } from '../../core/common/words.ts';
import type { Imported } from '../../core/formats/import/imported.ts';
import type { ReportLine } from '../../core/formats/import/report.ts';
import { Button, counted, Dialog, formatNumber, ToneIcon } from '../ui/index.ts';

interface ReportPartProps {
  title: string;
  tone: 'info' | 'warning' | 'success';
  lines: ReportLine[];
}

function Line({ count, what, examples }: ReportLine): ReactElement {
  return (
    <li>
      <span>
        {capitalised(what)}
        {examples.length > 0 && (
          <small className="muted">
            {examples.join(' · ')}
            {count > examples.length && ' …'}
          </small>
        )}
      </span>
      <span className="import-count">{formatNumber(count)}</span>
    </li>
  );
}

export function ReportPart({ title, tone, lines }: ReportPartProps): ReactElement | false {
  return (
    lines.length > 0 && (
      <section className="import-report" aria-label={title} data-tone={tone}>
        <h3>
          <ToneIcon tone={tone} />
          {title}
        </h3>
        <ul>
          {lines.map((line) => (
            <Line key={line.what} {...line} />
          ))}
        </ul>
      </section>
    )
  );
}

/** What needs a look comes first. */
export function ReportDialog({
  name,
  imported,
  onClose,
}: {
  name: string;
  imported: Imported;
  onClose(): void;
}): ReactElement {
  const { report, peopleAdded, format } = imported;
  return (
    <Dialog
      title={`Imported ${name}`}
      description={peopleAdded > 0 ? `${format}, with ${counted(peopleAdded, 'person', 'people')} added` : format}
      width={600}
      onClose={onClose}
      footer={
        <Button variant="primary" autoFocus onClick={onClose}>
          Done
        </Button>
      }
    >
      <ReportPart title="Repaired" tone="info" lines={report.repaired} />
      <ReportPart title="Left out" tone="warning" lines={report.leftOut} />
      <ReportPart title="Read" tone="success" lines={report.read} />
    </Dialog>
  );
}
