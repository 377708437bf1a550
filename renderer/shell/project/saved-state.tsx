import { Check, CircleAlert, CircleDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ProjectInfo } from '../../../core/service/protocol.ts';
import { useDocument } from '../../document/index.ts';
import { useConnection } from '../../service/index.ts';
import { Button, Notice, runCommand, Tooltip } from '../../ui/index.ts';

export function SavedState({ project }: { project: ProjectInfo }): ReactElement {
  const saving = useDocument((state) => state.unsavedEdits > 0);
  const fault = useConnection((state) => state.lost) ?? project.saveFault;
  const safe = project.path ? { icon: Check, word: 'Saved' } : { icon: CircleDashed, word: 'Draft' };
  const { icon, word } = fault ? { icon: CircleAlert, word: 'Not saved' } : saving ? { ...safe, word: 'Saving' } : safe;
  const where = project.path
    ? `Every edit is saved to ${project.path}`
    : 'Every edit is kept among your recent projects. Click to save it as a file.';
  return (
    <Tooltip content={fault ?? where}>
      <Button
        variant="ghost"
        size="small"
        icon={icon}
        className="top-saved"
        data-fault={fault && ''}
        onClick={() => runCommand('project.save')}
      >
        {word}
      </Button>
    </Tooltip>
  );
}

/** Across the window, for as long as edits do not reach the disk. */
export function FaultBanner(): ReactElement | undefined {
  const lost = useConnection((state) => state.lost);
  const saveFault = useDocument((state) => state.studio.project?.saveFault);
  if (!lost && !saveFault) return undefined;
  return (
    <div className="shell-banner" role="alert">
      <Notice tone="error">{lost ?? saveFault}</Notice>
      {lost ? (
        <Button size="small" onClick={() => location.reload()}>
          Reconnect
        </Button>
      ) : (
        <Button size="small" onClick={() => runCommand('project.saveAs')}>
          Save elsewhere…
        </Button>
      )}
    </div>
  );
}
