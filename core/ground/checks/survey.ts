/** What the rules share. */
import type { Patch } from 'immer';
import { floorsOf, type OnFloor, type Point, type Stop } from '../../scenario/map.ts';
import type { Fix, Problem } from '../../scenario/problem.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Navigation } from '../navigation.ts';

export interface Survey {
  scenario: Scenario;
  navigation: Navigation;
}

export type Finding = Omit<Problem, 'severity' | 'rule'>;

/** A rule gives a function for each fault, because only the first few are worth describing and mending. */
export type Rule = (survey: Survey) => (() => Finding)[];

export function toMillimetre([x, y]: Point): Point {
  return [Math.round(x * 1000) / 1000, Math.round(y * 1000) / 1000];
}

export function onFloor({ map }: Scenario, floor: number): OnFloor {
  return map.floors.length > 0 ? { floor: floorsOf(map)[floor]?.id } : {};
}

export function stopAt(scenario: Scenario, floor: number, point: Point): Stop {
  return { at: toMillimetre(point), ...onFloor(scenario, floor) };
}

export function replacing(label: string, path: Patch['path'], value: unknown): Fix {
  return { label, patches: [{ op: 'replace', path, value }] };
}

export function removing(label: string, path: Patch['path']): Fix {
  return { label, patches: [{ op: 'remove', path }] };
}
