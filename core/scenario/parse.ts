import type { ZodType } from 'zod';
import { InputError } from '../common/input-error.ts';
import { isContainer } from '../common/json-values.ts';
import { LIMITS } from './limits.ts';
import { type ActivityNode, emptyMap, FORMAT_VERSION, type Scenario } from './scenario.ts';
import { parseOrRefuse } from './schema/first-fault.ts';
import { mapSchema } from './schema/map-schema.ts';
import { scenarioSchema } from './schema/scenario-schema.ts';

type Json = Record<string, unknown>;

const LISTS = ['tasks', 'placeTypes', 'places', 'activities', 'archetypes', 'populations', 'events'] as const;

function checkVersion(value: unknown): void {
  if (!isContainer(value) || !('footfall' in value)) {
    throw new InputError('is missing, so this is not a Footfall scenario', { where: 'footfall' });
  }
  if (typeof value.footfall === 'number' && value.footfall > FORMAT_VERSION) {
    const reason = `format version ${value.footfall} is newer than this Footfall reads (${FORMAT_VERSION}). Update Footfall`;
    throw new InputError(reason, { where: 'footfall' });
  }
}

/** Without recursion, and before anything that recurses. */
function checkSize(root: Json): void {
  let vertices = 0;
  for (const [key, top] of Object.entries(root)) {
    let level = isContainer(top) ? [top] : [];
    for (let depth = 1; level.length > 0; depth++) {
      if (depth > LIMITS.jsonNesting) {
        throw new InputError(`is nested deeper than the limit of ${LIMITS.jsonNesting} levels`, { where: key });
      }
      const next: Json[] = [];
      for (const value of level) {
        if (Array.isArray(value) && typeof value[0] === 'number') vertices++;
        for (const child of Array.isArray(value) ? value : Object.values(value))
          if (isContainer(child)) next.push(child);
      }
      level = next;
    }
    if (vertices > LIMITS.vertices) {
      throw new InputError(`has more points than the limit of ${LIMITS.vertices}`, { where: key });
    }
  }
}

function fillChildren(node: ActivityNode): void {
  if (node.kind === 'task' || node.kind === 'use') return;
  node.children ??= [];
  node.children.forEach(fillChildren);
}

function fillLists(scenario: Scenario): void {
  for (const list of LISTS) scenario[list] ??= [];
  scenario.map ??= emptyMap();
  for (const list of Object.keys(emptyMap())) (scenario.map as unknown as Json)[list] ??= [];
  if (scenario.map.roadmap) {
    scenario.map.roadmap.nodes ??= [];
    scenario.map.roadmap.edges ??= [];
  }
  for (const archetype of scenario.archetypes) archetype.paces ??= [];
  for (const activity of scenario.activities) fillChildren(activity.root);
}

/**
 * Takes freshly parsed JSON as a scenario, or throws an input error. The value itself is returned, with its absent
 * lists filled in, so that fields which this version does not know stay where they are.
 */
export function parseScenario(value: unknown): Scenario {
  checkVersion(value);
  checkSize(value as Json);
  parseOrRefuse(scenarioSchema, value);
  fillLists(value as Scenario);
  return value as Scenario;
}

function checkChangedFields(shape: Record<string, ZodType>, next: object, previous: object, within: string[]): void {
  for (const [key, schema] of Object.entries(shape)) {
    const [now, before] = [(next as Json)[key], (previous as Json)[key]];
    if (now === before || key === 'map') continue;
    const old = new Set<unknown>(Array.isArray(before) ? before : []);
    if (Array.isArray(before) && !Array.isArray(now)) throw new InputError('expected a list', { where: key });
    parseOrRefuse(schema, Array.isArray(now) ? now.filter((item) => !old.has(item)) : now, [...within, key]);
  }
}

/** Throws if an edit has left something that could not be read back. Looks only at what the edit touched. */
export function checkEditedShape(next: Scenario, previous: Scenario): void {
  checkChangedFields(scenarioSchema.shape, next, previous, []);
  checkChangedFields(mapSchema.shape, next.map, previous.map, ['map']);
  if (next.activities !== previous.activities) checkSize({ activities: next.activities });
}
