import { LIMITS } from '../limits.ts';
import { floorIndexOf, type OnFloor } from '../map.ts';
import { findThing, KIND_WORDS, nameOf, type ThingKind } from '../things.ts';
import type { Findings, Flag } from './findings.ts';
import { walkNodes } from './walk-nodes.ts';

const ON_FLOORS = [
  'area',
  'obstacle',
  'wall',
  'door',
  'counter',
  'queue',
  'building',
  'street',
  'underlay',
  'roadmapNode',
  'place',
] as const;

function expect(findings: Findings, flag: Flag, field: string, kind: ThingKind, id: string | undefined): void {
  if (id !== undefined && !findings.has(kind, id)) flag(field, `there is no ${KIND_WORDS[kind]} "${id}"`);
}

function expectFloor(findings: Findings, flag: Flag, field: string, thing: OnFloor): void {
  if (floorIndexOf(findings.scenario.map, thing) < 0) flag(field, `there is no floor "${thing.floor}"`);
}

function mapReferences(findings: Findings): void {
  for (const kind of ON_FLOORS) findings.each(kind, (thing, flag) => expectFloor(findings, flag, 'floor', thing));
  findings.each('connector', ({ stops }, flag) => {
    for (const [index, stop] of stops.entries()) expectFloor(findings, flag, `stops[${index}].floor`, stop);
  });
  for (const [index, edge] of findings.scenario.map.roadmap?.edges.entries() ?? []) {
    const flag: Flag = (end, cause) => findings.add(`map.roadmap.edges[${index}].${end}`, `A roadmap edge: ${cause}.`);
    expect(findings, flag, 'from', 'roadmapNode', edge.from);
    expect(findings, flag, 'to', 'roadmapNode', edge.to);
  }
  findings.each('event', ({ target }, flag) => {
    if ('door' in target) expect(findings, flag, 'target.door', 'door', target.door);
    else if ('place' in target) expect(findings, flag, 'target.place', 'place', target.place);
    else expectFloor(findings, flag, 'target.street.floor', target.street);
  });
}

function placeReferences(findings: Findings): void {
  findings.each('placeType', ({ tasks = [] }, flag) => {
    for (const [index, task] of tasks.entries()) expect(findings, flag, `tasks[${index}]`, 'task', task);
  });
  findings.each('place', ({ type, node, own = {} }, flag) => {
    expect(findings, flag, 'type', 'placeType', type);
    if (findings.scenario.map.roadmap) expect(findings, flag, 'node', 'roadmapNode', node);
    for (const [role, place] of Object.entries(own)) expect(findings, flag, `own.${role}`, 'place', place);
  });
}

function activityReferences(findings: Findings): void {
  findings.each('activity', ({ root }, flag) =>
    walkNodes(root, (node, field) => {
      if (node.kind === 'use') expect(findings, flag, `${field}.activity`, 'activity', node.activity);
      if (node.kind !== 'task') return;
      expect(findings, flag, `${field}.task`, 'task', node.task);
      if (node.at && 'place' in node.at) expect(findings, flag, `${field}.at.place`, 'place', node.at.place);
    }),
  );
}

function archetypeReferences(findings: Findings): void {
  findings.each('archetype', ({ tasks = {}, placeEffort = {}, own = {}, unknownPlaces = [] }, flag) => {
    const expectPlaceOrType = (field: string, id: string): void => {
      if (!findings.has('place', id) && !findings.has('placeType', id))
        flag(field, `there is no place or place type "${id}"`);
    };
    for (const task of Object.keys(tasks)) expect(findings, flag, `tasks.${task}`, 'task', task);
    for (const id of Object.keys(placeEffort)) expectPlaceOrType(`placeEffort.${id}`, id);
    for (const [index, id] of unknownPlaces.entries()) expectPlaceOrType(`unknownPlaces[${index}]`, id);
    for (const [role, weights] of Object.entries(own)) {
      for (const type of Object.keys(weights)) expect(findings, flag, `own.${role}.${type}`, 'placeType', type);
    }
  });
}

function populationReferences(findings: Findings): void {
  findings.each('population', ({ archetype, activity, activityMix = [], from, leave, own = {} }, flag) => {
    expect(findings, flag, 'archetype', 'archetype', archetype);
    expect(findings, flag, 'activity', 'activity', activity);
    for (const [index, [id]] of activityMix.entries()) expect(findings, flag, `activityMix[${index}]`, 'activity', id);
    if ('place' in from) expect(findings, flag, 'from.place', 'place', from.place);
    for (const [role, place] of Object.entries(own)) expect(findings, flag, `own.${role}`, 'place', place);
    for (const [index, burst] of typeof leave === 'object' && 'timetable' in leave ? leave.timetable.entries() : []) {
      expect(findings, flag, `leave.timetable[${index}].place`, 'place', burst.place);
    }
  });
}

function joinReferences(findings: Findings): void {
  findings.each('population', ({ joins, count }, flag) => {
    if (!joins) return;
    expect(findings, flag, 'joins.population', 'population', joins.population);
    expect(findings, flag, 'joins.task', 'task', joins.task);
    const collectors = findThing(findings.scenario, 'population', joins.population);
    if (collectors?.joins)
      flag('joins.population', `"${nameOf(collectors)}" are collected themselves, so they can collect nobody`);
    else if (collectors && count > LIMITS.party * collectors.count)
      flag('count', `${collectors.count} people of "${nameOf(collectors)}" cannot collect ${count}`);
  });
}

export function references(findings: Findings): void {
  mapReferences(findings);
  placeReferences(findings);
  activityReferences(findings);
  archetypeReferences(findings);
  populationReferences(findings);
  joinReferences(findings);
}
