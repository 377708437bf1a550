import { expect, test } from 'vitest';
import { scenarioFromBytes, scenarioText } from '../../core/formats/scenario-file.ts';
import { Model } from '../../core/service/model.ts';
import { EXAMPLES } from './index.ts';

test.each(EXAMPLES)('$id has no problems, everybody has a schedule, and every shop has custom', async ({ build }) => {
  const scenario = build();
  const model = new Model(scenario);
  expect(model.problems()).toEqual([]);
  expect(scenarioFromBytes(Buffer.from(scenarioText(scenario)))).toEqual(scenario);
  const schedules = await model.schedules({ seed: 1, threads: 1 });
  expect(schedules.filter(({ status }) => status !== 'planned')).toEqual([]);
  const visited = new Set(schedules.flatMap(({ visits }) => visits.map(({ place }) => place)));
  const shops = scenario.places.filter(({ type }) => !['house', 'workplace'].includes(type));
  expect(shops.filter(({ id }) => !visited.has(id)).map(({ id }) => id)).toEqual([]);
});
