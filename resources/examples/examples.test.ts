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
  // Desks that share a queue are dealt their custom only on the day.
  const queues = new Set(shops.flatMap(({ id, queue }) => (visited.has(id) && queue) || []));
  expect(shops.filter(({ id, queue = '' }) => !visited.has(id) && !queues.has(queue)).map(({ id }) => id)).toEqual([]);
});
