import type { ReactElement } from 'react';
import type { Population } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { platformAlightedAt } from '../../core/scenario/vehicles/calls.ts';
import { withAlighting } from '../../core/scenario/vehicles/edits.ts';
import { kindOfVehicle } from '../../core/scenario/vehicles/vehicle.ts';
import { applyScenario } from '../authoring/thing-edits.ts';
import { getScenario, reveal, useScenario } from '../document/index.ts';
import { Button, Checkbox, Hint } from '../ui/index.ts';

/** Nothing unless the population starts at a platform, or did. */
export function AlightingRows({ population }: { population: Population }): ReactElement | undefined {
  const places = useScenario((scenario) => scenario.places);
  const platform = platformAlightedAt(places, { ...population, alights: true });
  if (!platform && !population.alights) return undefined;
  const set = (alights: boolean): void =>
    applyScenario(
      'Change who gets off',
      withAlighting(getScenario(), population.id, alights ? platform?.id : undefined),
    );
  return (
    <>
      <Checkbox
        label={`They get off a ${platform ? kindOfVehicle(platform.vehicle) : 'vehicle'}`}
        checked={Boolean(population.alights)}
        onChange={set}
      />
      {platform && population.alights && (
        <>
          <Hint>The timetable of {nameOf(platform)} says when they come, and how many each time.</Hint>
          <Button onClick={() => reveal({ subject: { kind: 'place', id: platform.id } })}>Open the timetable</Button>
        </>
      )}
    </>
  );
}
