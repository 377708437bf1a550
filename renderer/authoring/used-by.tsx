import type { ReactElement } from 'react';
import type { Named } from '../../core/scenario/map.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { reveal } from '../document/index.ts';
import { Button } from '../ui/index.ts';
import type { AuthoredKind } from './thing-edits.ts';
import { KIND_ICONS } from './thing-panel.tsx';

/** Links to the things that use the one at hand. */
export function UsedBy({ users }: { users: { kind: AuthoredKind; thing: Named }[] }): ReactElement | undefined {
  if (users.length === 0) return undefined;
  return (
    <div className="used-by">
      {users.map(({ kind, thing }) => (
        <Button
          key={`${kind} ${thing.id}`}
          variant="ghost"
          size="small"
          icon={KIND_ICONS[kind]}
          onClick={() => reveal({ subject: { kind, id: thing.id } })}
        >
          <span className="truncate">{nameOf(thing)}</span>
        </Button>
      ))}
    </div>
  );
}
