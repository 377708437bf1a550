import { ringContains } from '../../common/geometry.ts';
import type { Fix } from '../../scenario/problem.ts';
import { freshId, nameOf } from '../../scenario/things.ts';
import { isPlatform } from '../../scenario/vehicles/calls.ts';
import { doorstepsOf, frameOf } from '../../scenario/vehicles/geometry.ts';
import { kindOfVehicle } from '../../scenario/vehicles/vehicle.ts';
import { type Finding, onFloor, type Rule, replacing, stopAt } from './survey.ts';

/** Doors open on to the platform, so there must be ground before each, and the area must reach it. */
export const platformOffGround: Rule = ({ scenario, navigation }) =>
  scenario.places.flatMap((place, index) => {
    const { floor } = navigation.positions[index];
    const [ground, { area }] = [navigation.ground.floors[floor], place];
    if (!isPlatform(place) || !ground || !area) return [];
    const [steps, frame] = [doorstepsOf(place), frameOf(place)];
    const bare = steps.filter(([x, y]) => !ground.contains(x, y));
    const faulty = bare.length > 0 ? bare : steps.filter((step) => !ringContains(area, step));
    if (faulty.length === 0) return [];
    const strip = frame.strip(0, Math.max(1, ...area.map((corner) => frame.depthOf(...corner))));
    const { areas } = scenario.map;
    const value = { id: freshId(areas, 'area'), outline: strip, ...onFloor(scenario, floor) };
    const paving: Fix = {
      label: 'Add ground along its edge',
      patches: [{ op: 'add', path: ['map', 'areas', areas.length], value }],
    };
    const which = faulty.length === steps.length ? 'the' : `${faulty.length} of the ${steps.length}`;
    const doors = `${which} doors of the ${kindOfVehicle(place.vehicle)}`;
    const describe = (): Finding => ({
      message:
        bare.length > 0
          ? `${nameOf(place)} has no ground before ${doors}.`
          : `The area of ${nameOf(place)} does not reach ${doors}.`,
      field: `places[${index}].vehicle.edge`,
      subject: { kind: 'place', id: place.id },
      location: stopAt(scenario, floor, faulty[0]),
      fix: bare.length > 0 ? paving : replacing('Lay its area along its edge', ['places', index, 'area'], strip),
    });
    return [describe];
  });
