import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { EXAMPLES } from '../resources/examples/index.ts';
import { faultIn, faultsIn } from './dependency-rule.ts';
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

it('refuses a cycle of imports, of whatever kind, and allows two ways to one file', () => {
  const faultsWith = (last: string) =>
    faultsIn(
      new Map([
        ['core/crowd/a.ts', "import { b } from './way/b.ts';\nimport { c } from './c.ts';"],
        ['core/crowd/way/b.ts', "export {\n  c,\n} from '../c.ts';"],
        ['core/crowd/c.ts', last],
      ]),
    );
  expect(faultsWith("import { clamp } from '../common/numbers.ts';")).toEqual([]);
  for (const last of [
    "import { b } from './way/b.ts';",
    "import type { B } from './way/b.ts';",
    "import('./way/b.ts');",
  ])
    expect(faultsWith(last)).toEqual([
      'Imports run in a cycle: core/crowd/way/b.ts → core/crowd/c.ts → core/crowd/way/b.ts',
    ]);
});
