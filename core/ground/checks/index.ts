import type { Problem } from '../../scenario/problem.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Navigation } from '../navigation.ts';
import { connectorToNowhere } from './connector-to-nowhere.ts';
import { doorOnNoWall } from './door-on-no-wall.ts';
import { narrowGap } from './narrow-gap.ts';
import { platformOffGround } from './platform-off-ground.ts';
import { queueOffGround } from './queue-off-ground.ts';
import { roomWithoutDoor } from './room-without-door.ts';
import type { Rule } from './survey.ts';
import { unreachablePlace } from './unreachable-place.ts';

const RULES: [name: string, rule: Rule, others: string][] = [
  ['unreachable-place', unreachablePlace, 'places cannot be reached'],
  ['platform-off-ground', platformOffGround, 'platforms have doors that open on no ground'],
  ['queue-off-ground', queueOffGround, 'queues leave the ground'],
  ['room-without-door', roomWithoutDoor, 'rooms have no door'],
  ['narrow-gap', narrowGap, 'gaps are too narrow to pass'],
  ['door-on-no-wall', doorOnNoWall, 'doors lie on no wall'],
  ['connector-to-nowhere', connectorToNowhere, 'stairs, escalators, lifts or ramps lead nowhere'],
];

const MOST_LISTED = 12;

/** All are warnings. Past a dozen of a kind, one line counts the rest. */
export function groundProblems(scenario: Scenario, navigation: Navigation): Problem[] {
  return RULES.flatMap(([name, rule, others]) => {
    const faults = rule({ scenario, navigation });
    const listed = faults.length > MOST_LISTED ? faults.slice(0, MOST_LISTED - 1) : faults;
    const findings = listed.map((describe) => describe());
    if (listed !== faults) findings.push({ message: `${faults.length - listed.length} more ${others}.` });
    return findings.map((finding): Problem => ({ severity: 'warning', rule: name, ...finding }));
  });
}
