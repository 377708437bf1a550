/** Archetypes and activities on their way to and from other projects, by file or by clipboard. */
import { importLibrary, libraryOf } from '../../core/scenario/edits/library.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { findThing, nameOf, type ThingRef } from '../../core/scenario/things.ts';
import { getScenario, reveal } from '../document/index.ts';
import { ask, type PickedFile, pickFile, saveFile } from '../service/index.ts';
import { toast } from '../ui/index.ts';
import { type AuthoredRef, applyScenario, duplicateThing } from './thing-edits.ts';

export const LIBRARY_ENDING = 'people.json';

export const canTravel = ({ kind }: ThingRef): boolean => kind === 'archetype' || kind === 'activity';

/** Without `refs`, every archetype and activity. */
export async function exportLibrary(refs?: ThingRef[]): Promise<void> {
  const scenario = getScenario();
  const only = refs?.length === 1 ? findThing(scenario, refs[0].kind, refs[0].id) : undefined;
  const name = only ? nameOf(only) : (scenario.name ?? 'Library');
  const text = `${JSON.stringify(libraryOf(scenario, refs), undefined, 2)}\n`;
  const path = await saveFile(name, LIBRARY_ENDING, text);
  if (path) toast(`Exported to ${path}`, { tone: 'success' });
}

function takeIn(library: Scenario): void {
  const { scenario, added, report } = importLibrary(getScenario(), library);
  if (added.length > 0) {
    applyScenario('Import archetypes and activities', scenario);
    reveal({
      subject:
        added.find(({ kind }) => kind === 'population') ??
        added.find(({ kind }) => kind === 'archetype') ??
        added.at(-1),
    });
  }
  toast(report.join(' '));
}

export async function importLibraryFile(dropped?: PickedFile): Promise<void> {
  const file = dropped ?? (await pickFile(['json']));
  if (file) takeIn(await ask('readLibrary', file));
}

type Cargo = 'things' | 'branch';

export const clipboardText = (cargo: Cargo, library: Scenario): string => JSON.stringify({ ...library, cargo });

/** Undefined for any other text. */
export function fromClipboard(text: string, cargo: Cargo): Scenario | undefined {
  try {
    const value = JSON.parse(text);
    return value.cargo === cargo ? parseScenario(value) : undefined;
  } catch {
    return undefined;
  }
}

let copied: { text: string; refs: AuthoredRef[] } | undefined;

export function copyThings(refs: AuthoredRef[]): string | undefined {
  if (refs.length === 0) return undefined;
  copied = { text: clipboardText('things', libraryOf(getScenario(), refs)), refs };
  return copied.text;
}

/** Beside their originals, copies are duplicates. Elsewhere they are imported. */
export function pasteThings(text: string): void {
  const library = fromClipboard(text, 'things');
  if (!library) return;
  const isHere = ({ kind, id }: ThingRef): boolean => findThing(getScenario(), kind, id) !== undefined;
  const addsNothing = importLibrary(getScenario(), library).added.length === 0;
  if (copied?.text === text && addsNothing && copied.refs.every(isHere)) copied.refs.forEach(duplicateThing);
  else takeIn(library);
}
