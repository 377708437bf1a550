import { expect, test } from 'vitest';
import * as buildings from './crowd-buildings.ts';
import * as corridors from './crowd-corridors.ts';
import * as doors from './crowd-doors.ts';
import * as questions from './crowd-questions.ts';
import * as streams from './crowd-streams.ts';
import * as town from './crowd-town.ts';

test.each(Object.entries({ buildings, corridors, doors, questions, streams, town }))(
  'the validation of %s holds',
  (_, module) => {
    const sections = module.run();
    expect(sections.length).toBeGreaterThan(0);
    expect(sections.filter(({ holds }) => !holds).map(({ title, table }) => ({ title, table }))).toEqual([]);
  },
);
