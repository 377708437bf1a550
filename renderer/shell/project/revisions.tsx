import { Bookmark, History, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RevisionInfo } from '../../../core/service/protocol.ts';
import { deleteRevision, restoreRevision, undo, useProject } from '../../document/index.ts';
import { attempt, Button, confirm, Dialog, EmptyState, IconButton, runCommand, toast } from '../../ui/index.ts';
import { closeDialog } from '../window-state.ts';
import { whenInWords } from './when.ts';
import './project.css';

async function restore({ id, name }: RevisionInfo): Promise<void> {
  await restoreRevision(id);
  closeDialog();
  toast(`Restored “${name}”.`, { tone: 'success', action: { label: 'Undo', run: undo } });
}

async function remove({ id, name }: RevisionInfo): Promise<void> {
  const question = {
    title: `Delete the revision “${name}”?`,
    message: 'This cannot be undone.',
    action: 'Delete',
    danger: true,
  };
  if (await confirm(question)) await deleteRevision(id);
}

export function RevisionsDialog(): ReactElement {
  const { revisions = [], variants = [] } = useProject() ?? {};
  const footer = (
    <Button variant="primary" icon={Bookmark} onClick={() => runCommand('revision.name')}>
      Name this revision…
    </Button>
  );
  return (
    <Dialog title="Revisions" width={480} onClose={closeDialog} footer={footer}>
      {revisions.length === 0 && (
        <EmptyState icon={History} title="No named revisions">
          Name the present state before a large change, and you can come back to it at any time.
        </EmptyState>
      )}
      <ul className="revisions">
        {[...revisions].reverse().map((revision) => (
          <li key={revision.id} className="inline">
            <div className="grow">
              <h3 className="truncate">{revision.name}</h3>
              <p className="muted truncate">
                {variants.find(({ id }) => id === revision.variant)?.name} · {whenInWords(revision.createdAt)}
              </p>
            </div>
            <Button
              size="small"
              aria-label={`Restore ${revision.name}`}
              onClick={() => attempt(() => restore(revision))}
            >
              Restore
            </Button>
            <IconButton
              icon={Trash2}
              size="small"
              label={`Delete ${revision.name}`}
              onClick={() => attempt(() => remove(revision))}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
