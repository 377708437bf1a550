import type { Scenario } from '../../core/scenario/scenario.ts';
import { buildClinic } from './clinic/clinic.ts';
import { buildStation } from './station/station.ts';
import { buildTown } from './town/town.ts';

export interface Example {
  id: string;
  name: string;
  description: string;
  /** A new copy each time. */
  build(): Scenario;
}

function example(id: string, name: string, description: string, draw: () => Scenario): Example {
  return { id, name, description, build: () => ({ ...draw(), name, description }) };
}

export const EXAMPLES: Example[] = [
  example(
    'town',
    'Market town',
    'People leave work, buy food at a mall or in the small shops, and collect their children at 16:30.',
    buildTown,
  ),
  example(
    'station',
    'Station',
    'The evening peak on two floors: trains, ticket gates, a queue for four desks, shops, escalators and lifts.',
    buildStation,
  ),
  example(
    'clinic',
    'Clinic',
    'A morning of appointments and blood tests: two desks share a queue, and four doctors call from a waiting area.',
    buildClinic,
  ),
];
