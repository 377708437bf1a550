import type { ReactElement } from 'react';
import {
  enteringAtEdges,
  hasEdgePlaces,
  leavesAtEdges,
  leavingAtEdges,
  notLeavingAtEdges,
  WAY_IN,
  withEdgePlaces,
} from '../../core/scenario/edits/entrances.ts';
import { floorsOf, type Point } from '../../core/scenario/map.ts';
import type { Population, Scenario } from '../../core/scenario/scenario.ts';
import { findThing } from '../../core/scenario/things.ts';
import { applyScenario, withRoles, withThing } from '../authoring/thing-edits.ts';
import { getScenario, getVariantId, useScenario } from '../document/index.ts';
import { ask } from '../service/index.ts';
import { attempt, Checkbox, Hint } from '../ui/index.ts';
import { likelyStart } from './additions.ts';

/** The scenario, with a place wherever a way runs off the floor at street level. */
export async function withEdges(): Promise<Scenario> {
  if (hasEdgePlaces(getScenario())) return getScenario();
  const { map } = getScenario();
  const street = floorsOf(map).reduce((best, floor) =>
    Math.abs(floor.elevation) < Math.abs(best.elevation) ? floor : best,
  );
  const points = await ask('entryPoints', { variant: getVariantId(), floor: street.id });
  if (points.length === 0) throw new Error('There is no walkable ground yet, so the map has no edges.');
  const floor = map.floors.length > 0 ? { floor: street.id } : {};
  const edges = points.map((point) => ({
    ...point,
    ...floor,
    at: point.at.map((metres) => Number(metres.toFixed(2))) as Point,
  }));
  return withEdgePlaces(getScenario(), edges);
}

type EdgeEdit = (scenario: Scenario, population: Population) => Scenario;

const notEnteringAtEdges: EdgeEdit = (scenario, population) =>
  withRoles(withThing(scenario, 'population', { ...population, from: likelyStart(scenario) }));

export function EdgeChoices({ population }: { population: Population }): ReactElement {
  const leaves = useScenario((scenario) => leavesAtEdges(scenario, population));
  const enters = 'own' in population.from && population.from.own === WAY_IN;
  const toggle =
    (on: EdgeEdit, off: EdgeEdit) =>
    (isOn: boolean): Promise<void> =>
      attempt(async () => {
        const scenario = isOn ? await withEdges() : getScenario();
        const latest = findThing(scenario, 'population', population.id);
        if (latest) applyScenario('Edit population', (isOn ? on : off)(scenario, latest));
      });
  return (
    <>
      <Checkbox
        label="Enter at the map’s edges"
        checked={enters}
        onChange={toggle(enteringAtEdges, notEnteringAtEdges)}
      />
      <Checkbox
        label="Leave by an edge afterwards"
        checked={leaves}
        onChange={toggle(leavingAtEdges, notLeavingAtEdges)}
      />
      {(enters || leaves) && (
        <Hint>The edges are places of the type “Map edge”. Their weights say how busy each is.</Hint>
      )}
    </>
  );
}
