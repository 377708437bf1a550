import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { EXAMPLES } from '../resources/examples/index.ts';
import { faultIn } from './dependency-rule.ts';
import { jsonSchemaText, SCHEMA_PATH } from './json-schema.ts';

it('publishes the present JSON Schema (node scripts/json-schema.ts), which the examples meet', () => {
  const published = readFileSync(SCHEMA_PATH, 'utf8');
  expect(published).toBe(jsonSchemaText());
  const schema = z.fromJSONSchema(JSON.parse(published));
  for (const example of EXAMPLES) expect(schema.safeParse(example.build()).error).toBeUndefined();
  expect(schema.safeParse({ ...EXAMPLES[0].build(), places: [{ id: 'x' }] }).success).toBe(false);
});

it.each([
  ['core/crowd/a.ts', '../planning/plan.ts', false, true],
  ['core/planning/a.ts', '../crowd/run.ts', true, false],
  ['core/ground/a.ts', '../agents/agent.ts', false, false],
  ['core/analysis/a.ts', 'node:fs', false, false],
  ['core/service/a.ts', 'electron', false, false],
  ['renderer/map/a.ts', '../../core/store/project.ts', false, false],
  ['renderer/map/a.ts', '../../core/store/project.ts', true, true],
])('rules on %s importing %s', (file, specifier, typeOnly, allowed) => {
  expect(faultIn(file, specifier, typeOnly) === undefined).toBe(allowed);
});
