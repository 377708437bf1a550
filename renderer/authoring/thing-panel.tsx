import {
  CircleDot,
  Copy,
  Download,
  Ellipsis,
  Hash,
  type LucideIcon,
  MapPin,
  Trash2,
  User,
  Users,
  Workflow,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { capitalised } from '../../core/common/words.ts';
import type { Named } from '../../core/scenario/map.ts';
import { findThing, KIND_WORDS, nameOf } from '../../core/scenario/things.ts';
import { getScenario } from '../document/index.ts';
import { IconButton, Menu, type MenuItem, PanelHeader, promptText, Row, Section, TextField } from '../ui/index.ts';
import { canTravel, exportLibrary } from './library-actions.ts';
import { ProblemNotices, problemsOf, useAllProblems } from './problems.tsx';
import {
  type AuthoredKind,
  type AuthoredRef,
  changeId,
  deleteThings,
  duplicateThing,
  editorOf,
} from './thing-edits.ts';

export const KIND_ICONS: Record<AuthoredKind, LucideIcon> = {
  task: CircleDot,
  placeType: MapPin,
  activity: Workflow,
  archetype: User,
  population: Users,
};

async function askForId(ref: AuthoredRef): Promise<void> {
  const drawn =
    ref.kind === 'population' ? ' A population’s people are drawn from it, so they will be other people.' : '';
  const message = `Files and the command line use the id. Everything that refers to it will follow.${drawn}`;
  const id = await promptText({ title: 'Change the id', message, label: 'Id', value: ref.id, action: 'Change' });
  if (id === undefined || id === ref.id) return;
  if (findThing(getScenario(), ref.kind, id)) throw new Error(`Another ${KIND_WORDS[ref.kind]} has the id “${id}”.`);
  changeId(ref, id);
}

export function thingMenu(refs: AuthoredRef[]): MenuItem[] {
  return [
    { label: 'Duplicate', icon: Copy, keys: 'Mod+D', run: () => refs.forEach(duplicateThing) },
    refs.length === 1 && { label: 'Change the id…', icon: Hash, run: () => askForId(refs[0]) },
    refs.every(canTravel) && { label: 'Export to a file…', icon: Download, run: () => exportLibrary(refs) },
    'separator',
    { label: 'Delete', icon: Trash2, keys: 'Delete', danger: true, run: () => deleteThings(refs) },
  ];
}

/** The inspector would otherwise keep the scroll position of the thing before. */
const scrollToTop = (top: HTMLElement | null): void => void top?.scrollIntoView({ block: 'nearest' });

interface ThingPanelProps {
  kind: AuthoredKind;
  thing: Named;
  /** More rows under the name. */
  basics?: ReactNode;
  children?: ReactNode;
}

/** The top of every inspector here: what the thing is, its menu, its problems and its name. */
export function ThingPanel({ kind, thing, basics, children }: ThingPanelProps): ReactElement {
  const ref = { kind, id: thing.id };
  const { set } = editorOf(kind, thing.id);
  const menu = (
    <Menu items={thingMenu([ref])} align="end">
      <IconButton icon={Ellipsis} label={`More for this ${KIND_WORDS[kind]}`} />
    </Menu>
  );
  return (
    <>
      <span ref={scrollToTop} />
      <PanelHeader
        title={nameOf(thing)}
        subtitle={`${capitalised(KIND_WORDS[kind])} · ${thing.id}`}
        icon={KIND_ICONS[kind]}
        actions={menu}
      />
      <Section>
        <Row label="Name">
          <TextField
            label="Name"
            value={thing.name}
            placeholder={thing.id}
            onCommit={(name) => set({ name })}
            onClear={() => set({ name: undefined })}
          />
        </Row>
        {basics}
      </Section>
      <ProblemNotices problems={problemsOf(useAllProblems(), ref)} />
      {children}
    </>
  );
}
