import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { secondsOf } from '../common/clock.ts';
import type { DrawnClock, Scenario } from '../scenario/scenario.ts';
import { street } from '../scenario/testing/street.ts';
import type { Agent } from './agent.ts';
import { quantileOf } from './distributions.ts';
import { drawAgent, drawAgents } from './draw.ts';

const PEOPLE = 4000;

const town = produce(street(PEOPLE), (draft) => {
  draft.places.push(
    ...Array.from({ length: 199 }, (_, at) => ({
      id: `house-${at}`,
      type: 'house',
      at: [at / 4, 1] as [number, number],
    })),
  );
  draft.archetypes[0].paces[0].speed = { normal: [1.3, 0.2], min: 0.8, max: 1.8 };
  draft.archetypes[0].waitCost = { uniform: [0, 2] };
});
const drawnWith = (change: (draft: Scenario) => unknown): Agent[] =>
  drawAgents(
    produce(town, (draft) => void change(draft)),
    1,
  );
const everybody = drawAgents(town, 1);
const shareOf = (agents: Agent[], test: (agent: Agent, at: number) => boolean): number =>
  agents.filter(test).length / agents.length;
const movedHouse = (agents: Agent[]): number =>
  shareOf(agents, (agent, at) => agent.own.get('home') !== everybody[at].own.get('home'));
const leaving = (leave: DrawnClock): Agent[] => drawnWith((draft) => Object.assign(draft.populations[0], { leave }));

describe('drawing people', () => {
  it('depends only on the seed, the population and the index', () => {
    const others = drawnWith((draft) => draft.populations.unshift({ ...draft.populations[0], id: 'others', count: 3 }));
    expect(others.slice(3)).toEqual(everybody);
    expect(drawAgent(town, 1, 'all#17')).toEqual(everybody[16]);
    expect(drawAgent(town, 2, 'all#17')).not.toEqual(everybody[16]);
    expect(drawAgent(town, 1, `all#${PEOPLE + 1}`)).toBeUndefined();
  });

  it('gives each field a stream of its own', () => {
    const patient = drawnWith((draft) => Object.assign(draft.archetypes[0], { waitCost: 0 }));
    expect(patient).toEqual(everybody.map((agent) => ({ ...agent, waitCost: 0, queueCost: 0 })));
    expect(shareOf(everybody, ({ paces, waitCost }) => paces[0].speed > 1.3 && waitCost > 1)).toBeCloseTo(0.25, 1);
  });

  it('draws own places by weight', () => {
    const agents = drawnWith((draft) => {
      draft.places[2].weight = 198;
      draft.places[3].weight = 0;
    });
    expect(Math.abs(shareOf(agents, ({ own }) => own.get('home') === 'house') - 0.5)).toBeLessThan(0.03);
    expect(shareOf(agents, ({ own }) => own.get('home') === 'house-0')).toBe(0);
  });

  it('moves nobody when places are reordered, and few when one is added', () => {
    expect(movedHouse(drawnWith((draft) => draft.places.reverse()))).toBe(0);
    expect(movedHouse(drawnWith((draft) => draft.places.unshift({ id: 'kiosk', type: 'bakery', at: [1, 1] })))).toBe(0);
    expect(
      movedHouse(drawnWith((draft) => draft.places.unshift({ id: 'new', type: 'house', at: [1, 1] }))),
    ).toBeLessThan(0.04);
  });

  it("lets a place pin further roles, below the population's own pins", () => {
    const pin = (draft: Scenario): void => {
      draft.archetypes[0].own = { shop: { office: 1 }, home: { house: 1 } };
      draft.places[2].own = { shop: 'bakery' };
    };
    expect(shareOf(drawnWith(pin), ({ own }) => (own.get('home') === 'house') === (own.get('shop') === 'bakery'))).toBe(
      1,
    );
    const [first] = drawnWith((draft) => {
      pin(draft);
      draft.populations[0].own = { home: 'house', shop: 'office' };
    });
    expect(first.own.get('shop')).toBe('office');
  });

  it('mixes activities by weight', () => {
    const agents = drawnWith((draft) =>
      Object.assign(draft.populations[0], {
        activityMix: [
          ['a', 3],
          ['b', 1],
          ['c', 0],
        ],
      }),
    );
    expect(Math.abs(shareOf(agents, ({ activity }) => activity === 'a') - 0.75)).toBeLessThan(0.03);
    expect(shareOf(agents, ({ activity }) => activity === 'c')).toBe(0);
  });
});

describe('distributions', () => {
  it('has the quantiles of the normal distribution, cut off and not piled up at its ends', () => {
    expect(quantileOf({ normal: [10, 2] })(0.975)).toBeCloseTo(10 + 2 * 1.959964, 3);
    expect(quantileOf({ normal: [0, 1], min: 0 })(0.5)).toBeCloseTo(0.67449, 3);
    expect(quantileOf({ normal: ['16:00', '00:10'] })(0.841345)).toBeCloseTo(secondsOf('16:10'), 0);
  });

  it('follows a curve of rates', () => {
    const agents = leaving({
      curve: [
        ['16:00', 0],
        ['16:20', 6],
      ],
    });
    expect(Math.abs(shareOf(agents, ({ leave }) => leave < secondsOf('16:10')) - 0.25)).toBeLessThan(0.03);
  });

  it('fills a timetable in order, and again', () => {
    const agents = leaving({
      timetable: [
        { time: '16:00', count: 2 },
        { time: '16:10', count: 1, place: 'bakery' },
      ],
    });
    const [early, late] = [`office ${secondsOf('16:00')}`, `bakery ${secondsOf('16:10')}`];
    expect(agents.slice(0, 4).map(({ from, leave }) => `${from} ${leave}`)).toEqual([early, early, late, early]);
  });
});
