import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useJobs } from '../service/index.ts';
import { formatPercent, IconButton, ProgressBar } from '../ui/index.ts';

export function Jobs(): ReactElement {
  const { jobs } = useJobs();
  return (
    <ul className="jobs" aria-label="Work under way">
      {jobs.map(({ id, label, progress, cancel }) => (
        <li key={id} className="floating">
          <div className="stack grow">
            <div className="inline">
              <strong className="truncate">{label}</strong>
              <span className="muted truncate grow">{progress?.label === label ? '' : progress?.label}</span>
              <span className="muted">{progress && formatPercent(progress.fraction)}</span>
            </div>
            <ProgressBar label={label} fraction={progress?.fraction} />
          </div>
          <IconButton icon={X} size="small" label={`Cancel: ${label}`} onClick={cancel} />
        </li>
      ))}
    </ul>
  );
}
