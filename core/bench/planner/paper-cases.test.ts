import { describe, expect, it } from 'vitest';
import { type PaperCase, paperCases } from './paper-cases.ts';

const [a, b, c, d] = paperCases();
const placesOf = ({ visits }: PaperCase): string[] => visits.map(({ place }) => place);
const tasksOf = ({ visits }: PaperCase): string[] => visits.map(({ task }) => task);

describe("the paper's section 6.1", () => {
  it('(a) shops at the mall beside the school, although the other is nearer', () => {
    expect(placesOf(a)).toEqual(['mall-2', 'school', 'house-26']);
    expect(a.visits[0].distance).toBeGreaterThan(2 * b.visits[0].distance);
  });

  it('(b) without look-ahead takes the nearer mall, and carries the bags further at more effort', () => {
    expect(placesOf(b)).toEqual(['mall-1', 'school', 'house-26']);
    expect(b.carrying).toBeGreaterThan(a.carrying);
    expect(b.effort).toBeGreaterThan(a.effort ?? Infinity);
  });

  it('(c) with another home does other tasks: the bank and the butcher before school', () => {
    expect(tasksOf(c)).toEqual(['get-cash', 'buy-meat', 'collect-child', 'buy-bread', 'be-home']);
  });

  it('(d) leaving at 16:25 hurries to the bank before school, and shops afterwards', () => {
    expect(tasksOf(d)).toEqual(['get-cash', 'collect-child', 'buy-meat', 'buy-bread', 'be-home']);
    expect(d.visits.map(({ pace }) => pace)).toEqual(['hurry', 'walk', 'walk', 'walk', 'walk']);
  });
});
