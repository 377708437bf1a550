/** Edits of whole things, shared by the Activities and People views. */
import { create } from 'zustand';
import { withFields } from '../../core/scenario/edits/immutable.ts';
import { freshNaming } from '../../core/scenario/edits/naming.ts';
import { withNewId } from '../../core/scenario/edits/renaming.ts';
import { archetypesWithRoles } from '../../core/scenario/edits/roles.ts';
import { removeThings, usageInWords } from '../../core/scenario/edits/usage.ts';
import type { Named } from '../../core/scenario/map.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { findThing, KIND_WORDS, nameOf, type ThingOf } from '../../core/scenario/things.ts';
import {
  commitPreview,
  edit,
  editTo,
  getCommittedScenario,
  getScenario,
  previewTo,
  type SelectionRef,
  select,
} from '../document/index.ts';
import { confirm, counted } from '../ui/index.ts';

const LISTS = {
  task: 'tasks',
  placeType: 'placeTypes',
  activity: 'activities',
  archetype: 'archetypes',
  population: 'populations',
} as const;

export type AuthoredKind = keyof typeof LISTS;
export interface AuthoredRef {
  kind: AuthoredKind;
  id: string;
}

const listIn = (scenario: Scenario, kind: AuthoredKind): Named[] => scenario[LISTS[kind]];

export function withThing<Kind extends AuthoredKind>(scenario: Scenario, kind: Kind, thing: ThingOf<Kind>): Scenario {
  const list = listIn(scenario, kind);
  const isNew = !list.some(({ id }) => id === thing.id);
  return {
    ...scenario,
    [LISTS[kind]]: isNew ? [...list, thing] : list.map((old) => (old.id === thing.id ? thing : old)),
  };
}

export const withRoles = (scenario: Scenario): Scenario =>
  withFields(scenario, { archetypes: archetypesWithRoles(scenario) });

/** What the scenario would be if the text in the focused field were committed. Only the sample of people reads it. */
export const useTyped = create<{ scenario?: Scenario }>(() => ({}));
let isTrying = false;

/** Runs a field's commit without touching the document, to fill `useTyped`. */
export function tryOut(commit: () => void): void {
  isTrying = true;
  try {
    commit();
  } finally {
    isTrying = false;
  }
}

export const forgetTyped = (): void => useTyped.setState({ scenario: undefined });

/** One undo step, to a scenario made from the current one by pure edits. */
export function applyScenario(label: string, next: Scenario): void {
  useTyped.setState({ scenario: isTrying ? next : undefined });
  if (!isTrying) editTo(label, next);
}

export interface ThingEditor<Thing> {
  /** A field set to `undefined` is removed. */
  set(fields: Partial<Thing>): void;
  /** Follows a drag, which `drop` ends. */
  drag(fields: Partial<Thing>): void;
  drop(): void;
}

export function editorOf<Kind extends AuthoredKind>(kind: Kind, id: string): ThingEditor<ThingOf<Kind>> {
  const label = `Edit ${KIND_WORDS[kind]}`;
  const changed = (fields: Partial<ThingOf<Kind>>): Scenario => {
    const scenario = getCommittedScenario();
    const thing = findThing(scenario, kind, id);
    if (!thing) return scenario;
    const next = withThing(scenario, kind, withFields(thing, fields));
    return kind === 'population' ? withRoles(next) : next;
  };
  return {
    set: (fields) => applyScenario(label, changed(fields)),
    drag(fields) {
      previewTo(changed(fields));
    },
    drop: () => commitPreview(label),
  };
}

/** Adds a thing under a name and an id of its own, and selects it. */
export function addThing<Kind extends AuthoredKind>(
  kind: Kind,
  name: string,
  fields: Omit<ThingOf<Kind>, keyof Named>,
  scenario = getScenario(),
): void {
  const naming = freshNaming(name, listIn(scenario, kind));
  const next = withThing(scenario, kind, { ...naming, ...fields, ...naming } as ThingOf<Kind>);
  applyScenario(`Add ${KIND_WORDS[kind]}`, kind === 'population' ? withRoles(next) : next);
  select([{ kind, id: naming.id }]);
}

export function changeId({ kind, id }: AuthoredRef, newId: string): void {
  applyScenario('Change id', withNewId(getScenario(), kind, id, newId));
  select([{ kind, id: newId }]);
}

export function duplicateThing({ kind, id }: AuthoredRef): void {
  const thing = findThing(getScenario(), kind, id);
  if (thing) addThing(kind, `${nameOf(thing)} copy`, structuredClone(thing));
}

/** Asks first if anything uses them. */
export async function deleteThings(refs: AuthoredRef[]): Promise<void> {
  const first = refs[0] && findThing(getScenario(), refs[0].kind, refs[0].id);
  if (!first) return;
  const what = refs.length === 1 ? `“${nameOf(first)}”` : counted(refs.length, 'item');
  const message = usageInWords(getScenario(), refs);
  if (message && !(await confirm({ title: `Delete ${what}?`, message, action: 'Delete', danger: true }))) return;
  edit(`Delete ${what}`, (draft) => removeThings(draft, refs));
  select([]);
}

export function authoredIn(selection: readonly SelectionRef[], kinds: readonly AuthoredKind[]): AuthoredRef[] {
  return selection.filter((ref): ref is AuthoredRef => kinds.some((kind) => kind === ref.kind));
}
