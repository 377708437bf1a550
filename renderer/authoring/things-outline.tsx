import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Named } from '../../core/scenario/map.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { getSelection, select, useSelection } from '../document/index.ts';
import { IconButton, Menu, type MenuItem, type OutlineItem, OutlineList } from '../ui/index.ts';
import { problemsOf, useAllProblems, worstOf } from './problems.tsx';
import { type AuthoredKind, type AuthoredRef, authoredIn } from './thing-edits.ts';
import { KIND_ICONS, thingMenu } from './thing-panel.tsx';

export interface OutlineGroup {
  kind: AuthoredKind;
  title: string;
  things: (Named & Pick<OutlineItem, 'detail' | 'colour' | 'icon'>)[];
}

const rowId = ({ kind, id }: AuthoredRef): string => `${kind}:${id}`;

function refOf(row: string): AuthoredRef {
  const colon = row.indexOf(':');
  return { kind: row.slice(0, colon) as AuthoredKind, id: row.slice(colon + 1) };
}

interface ThingsOutlineProps {
  label: string;
  groups: OutlineGroup[];
  /** The menu of things to add. */
  additions: MenuItem[];
  onActivate?(): void;
}

export function ThingsOutline({ label, groups, additions, onActivate }: ThingsOutlineProps): ReactElement {
  const problems = useAllProblems();
  const kinds = groups.map(({ kind }) => kind);
  const items = groups.map(({ kind, title, things }): OutlineItem => {
    const children = things.map((thing) => ({
      id: rowId({ kind, id: thing.id }),
      label: nameOf(thing),
      icon: thing.icon ?? (thing.colour ? undefined : KIND_ICONS[kind]),
      colour: thing.colour,
      detail: thing.detail,
      problem: worstOf(problemsOf(problems, { kind, id: thing.id })),
    }));
    return { id: kind, label: title, heading: true, detail: String(things.length), children };
  });
  return (
    <OutlineList
      label={label}
      items={items}
      selected={authoredIn(useSelection(), kinds).map(rowId)}
      onSelect={(rows) => select(rows.map(refOf))}
      onActivate={onActivate}
      menu={(row) => (row.includes(':') ? thingMenu(authoredIn(getSelection(), kinds)) : additions)}
      actions={
        <Menu items={additions}>
          <IconButton icon={Plus} label="Add" />
        </Menu>
      }
    />
  );
}
