/** What uses a thing, and deleting it with its references mended. */

import { current, isDraft } from 'immer';
import { capitalised, counted, listInWords } from '../../common/words.ts';
import type { Named } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { listOf, nameOf, THING_KINDS, type ThingKind, type ThingRef } from '../things.ts';
import { withoutThings } from './removal.ts';

export interface Use extends ThingRef {
  name: string;
  /** What deleting does to it. A `stranded` population has lost the place that it starts from. */
  fate: 'deleted' | 'changed' | 'stranded';
}

const NOUNS: Partial<Record<ThingKind, [one: string, many?: string]>> = {
  roadmapNode: ['roadmap node'],
  placeType: ['place type'],
  activity: ['activity', 'activities'],
  connector: ['link between floors', 'links between floors'],
};
const FATES: [Use['fate'], string][] = [
  ['deleted', 'will be deleted too'],
  ['changed', 'will no longer refer to THEM'],
  ['stranded', 'will need another place to start from'],
];
const MOST_NAMED = 3;

function strandedPopulations(before: Scenario, after: Scenario): Set<string> {
  const has = (scenario: Scenario, id: string): boolean => scenario.places.some((place) => place.id === id);
  const stranded = after.populations.filter(
    ({ from }) => 'place' in from && has(before, from.place) && !has(after, from.place),
  );
  return new Set(stranded.map((population) => population.id));
}

/** Read off the deletion itself, so that the two cannot disagree. */
export function usesOf(scenario: Scenario, refs: readonly ThingRef[]): Use[] {
  const after = withoutThings(scenario, refs);
  const stranded = strandedPopulations(scenario, after);
  return THING_KINDS.flatMap((kind) => {
    const asked = new Set(refs.filter((ref) => ref.kind === kind).map((ref) => ref.id));
    const left = new Map<string, Named>(listOf(after, kind).map((thing) => [thing.id, thing]));
    return listOf(scenario, kind).flatMap((thing): Use[] => {
      const use = { kind, id: thing.id, name: nameOf(thing) };
      if (kind === 'population' && stranded.has(thing.id)) return [{ ...use, fate: 'stranded' }];
      if (asked.has(thing.id) || left.get(thing.id) === thing) return [];
      return [{ ...use, fate: left.has(thing.id) ? 'changed' : 'deleted' }];
    });
  });
}

function usersInWords(uses: Use[]): string {
  const phrases = THING_KINDS.flatMap((kind) => {
    const names = uses.filter((use) => use.kind === kind).map((use) => `“${use.name}”`);
    const [one, many = `${one}s`] = NOUNS[kind] ?? [kind];
    if (names.length === 0) return [];
    if (names.length > MOST_NAMED) return [counted(names.length, one, many)];
    return [`the ${names.length === 1 ? one : many} ${listInWords(names)}`];
  });
  return listInWords(phrases);
}

/** Sentences on what else deleting `refs` would do, or `undefined` if nothing uses them. */
export function usageInWords(scenario: Scenario, refs: readonly ThingRef[]): string | undefined {
  const uses = usesOf(scenario, refs);
  const sentences = FATES.flatMap(([fate, words]) => {
    const users = usersInWords(uses.filter((use) => use.fate === fate));
    return users ? [`${capitalised(users)} ${words.replace('THEM', refs.length === 1 ? 'it' : 'them')}.`] : [];
  });
  return sentences.join(' ') || undefined;
}

/** For use inside an edit. */
export function removeThings(draft: Scenario, refs: readonly ThingRef[]): void {
  const { map, ...lists } = withoutThings(isDraft(draft) ? current(draft) : draft, refs);
  Object.assign(draft.map, map);
  Object.assign(draft, lists);
}
