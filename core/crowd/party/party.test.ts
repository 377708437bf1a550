import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partyOf } from '../../agents/companions.ts';
import { drawAgent, drawAgents } from '../../agents/draw.ts';
import { rectangle } from '../../common/geometry.ts';
import { groupedBy } from '../../common/grouping.ts';
import { meanOf } from '../../common/numbers.ts';
import { runExperiment, simulationOf } from '../experiments/experiment.ts';
import { channel, walkScenario } from '../experiments/layouts.ts';
import { bankOfConnectors, leavingOver, partedHall, rowOfDesks } from '../experiments/questions.ts';

const inParties = (scenario, party) => ({
  ...scenario,
  populations: scenario.populations.map((one) => ({ ...one, party })),
});
const partiesOf = (scenario) => {
  const agents = drawAgents(scenario, 1);
  return [...groupedBy(agents.keys(), (at) => agents[at].party?.lead ?? agents[at].id).values()];
};
const spanOf = (values) => Math.max(...values) - Math.min(...values);
const street = (width, count) => walkScenario(channel(0, [[80, width]]), [{ count, from: [1, 0], to: [79, 0] }]);

describe('drawing parties', () => {
  test('they add up to the count, share a day at the slowest one’s pace, and can be drawn one by one', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 6 }), (count, most) => {
        const alone = leavingOver(street(4, count), 600);
        const scenario = inParties(alone, { uniform: [1, most] });
        const [agents, singles] = [scenario, alone].map((one) => drawAgents(one, 1));
        for (const members of partiesOf(scenario)) {
          expect(members.length).toBeLessThanOrEqual(most);
          const slowest = Math.min(...members.map((at) => singles[at].paces[0].speed));
          for (const at of members) {
            expect(agents[at]).toMatchObject({ leave: singles[members[0]].leave, paces: [{ speed: slowest }] });
            expect(drawAgent(scenario, 1, agents[at].id)).toEqual(agents[at]);
            expect(partyOf(scenario, 1, agents[at].id)).toEqual(members.map((one) => agents[one].id));
          }
        }
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});

describe('walking together', () => {
  const spreadIn = (width) => {
    const frames = runExperiment(inParties(street(width, 3), 3), { fps: 1 }).frames.filter(
      ([{ x }]) => x > 25 && x < 65,
    );
    return ['x', 'y'].map((axis) => meanOf(frames.map((frame) => spanOf(frame.map((one) => one[axis])))));
  };

  test('three walk abreast in a street, and in file in a passage', () => {
    const [[along, across], [inFile, aside]] = [spreadIn(6), spreadIn(0.9)];
    expect(across).toBeGreaterThan(1);
    expect(along).toBeLessThan(0.5);
    expect(inFile).toBeGreaterThan(1);
    expect(inFile).toBeLessThan(3);
    expect(aside).toBeLessThan(0.6);
  });

  test.each([
    ['a lift that takes two', bankOfConnectors([{ kind: 'lift', capacity: 2, y: 10 }], 9)],
    ['narrow stairs', bankOfConnectors([{ kind: 'stairs', width: 0.8, y: 10 }], 45)],
    [
      'a jam at two doors',
      partedHall(
        [
          [8, 0.8],
          [12, 1],
        ],
        90,
      ),
    ],
    [
      'a line of ticket gates',
      partedHall(
        [8, 8.9, 9.8].map((y) => [y, 0.6, { service: 2.4, oneWay: true }]),
        60,
      ),
    ],
  ])('after %s they wait for each other, and arrive together', (_, alone) => {
    const scenario = inParties(alone, 3);
    scenario.map.areas.push({ id: 'beyond', floor: scenario.places[1].floor, outline: rectangle(30, 0, 70, 20) });
    scenario.places[1] = { ...scenario.places[1], at: [65, 10], area: rectangle(60, 0, 70, 20) };
    const { agents, summary } = runExperiment(scenario, { fps: 0.01 }).record;
    expect(summary).toMatchObject({ finished: agents.length, stuck: 0 });
    for (const members of partiesOf(scenario))
      expect(spanOf(members.map((at) => agents[at].visits[0].start))).toBeLessThan(4);
  });
});

describe('at a place', () => {
  test('a party takes one turn at a desk, and changes desks as one', () => {
    const scenario = inParties(
      leavingOver(
        rowOfDesks(
          [
            [40, 1],
            [45, 1],
          ],
          40,
          40,
        ),
        60,
      ),
      { uniform: [1, 4] },
    );
    const { agents, summary } = runExperiment(scenario, { fps: 0.01 }).record;
    expect(summary).toMatchObject({ finished: 40, stuck: 0 });
    const parties = partiesOf(scenario).map((members) => members.map((at) => agents[at].visits));
    for (const members of parties) {
      expect(new Set(members.map(([{ place }]) => place)).size).toBe(1);
      for (const at of [0, 1]) expect(spanOf(members.map((visits) => visits[at].start))).toBeLessThan(6);
      expect(spanOf(members.map(([{ queuedSeconds }]) => queuedSeconds))).toBe(0);
    }
    const last = Math.max(...parties.map(([[{ finish }]]) => finish)) - 12 * 3600;
    expect(last).toBeLessThan(60 + 46 * Math.ceil(parties.length / 2 + 1));
  });

  test('in a café each of a party takes a seat', () => {
    const scenario = inParties(rowOfDesks([[40, 6]], 60, 18), 3);
    scenario.places[2].area = rectangle(36, 7, 44, 12);
    const visits = runExperiment(scenario, { fps: 0.01 }).record.agents.map(({ visits }) => visits[0]);
    const seatedAt = (seconds) => visits.filter(({ start, finish }) => start <= seconds && seconds < finish).length;
    // In the middle of each stay: seats are handed on when the lead is done, a moment before the others are.
    expect(Math.max(...visits.map(({ start }) => seatedAt(start + 30)))).toBe(6);
  });

  test('when their place is found closed, they all give it up and go home together', () => {
    const scenario = inParties(rowOfDesks([[40, 1]], 40, 12), 3);
    scenario.events = [{ id: 'closes', time: '12:01', change: 'close', target: { place: 'desk-0' }, known: false }];
    const { agents, summary } = runExperiment(scenario, { fps: 0.01 }).record;
    expect(summary).toMatchObject({ finished: 12, abandoned: 9, stuck: 0 });
    for (const members of partiesOf(scenario))
      expect(spanOf(members.map((at) => agents[at].visits.at(-1).start))).toBeLessThan(6);
  });

  test('a child who is collected appears at the school, and walks home beside the parent', () => {
    const scenario = leavingOver(rowOfDesks([[70, 1]], 20, 2), 200);
    delete scenario.places[2].capacity;
    scenario.populations.push({
      ...scenario.populations[0],
      id: 'children',
      count: 3,
      joins: { population: 'group-0', task: 'serve' },
    });
    const { schedule } = simulationOf(scenario).scene.people[2];
    expect(schedule).toMatchObject({ from: 'desk-0', visits: [{ place: 'to-0' }] });
    expect(partyOf(scenario, 1, 'children#3')).toEqual(['group-0#1', 'children#1', 'children#3']);
    const { record, frames } = runExperiment(scenario, { fps: 1 });
    expect(record.summary).toMatchObject({ finished: 5, stuck: 0 });
    expect(Math.abs(record.agents[2].leave - record.agents[0].visits[0].finish)).toBeLessThan(3);
    const gaps = frames.flatMap((frame) => {
      const [parent, child] = [0, 4].map((agent) => frame.find((one) => one.agent === agent));
      return parent && child ? Math.hypot(parent.x - child.x, parent.y - child.y) : [];
    });
    expect(gaps.length).toBeGreaterThan(35);
    expect(Math.max(...gaps)).toBeLessThan(2);
  });
});
