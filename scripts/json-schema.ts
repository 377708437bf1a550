// node scripts/json-schema.ts writes footfall.schema.json afresh.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { diffableJson } from '../core/formats/json.ts';
import { scenarioSchema } from '../core/scenario/schema/scenario-schema.ts';
import { ROOT } from './shell.ts';

export const SCHEMA_PATH = join(ROOT, 'footfall.schema.json');

export function jsonSchemaText(): string {
  const described = scenarioSchema.meta({
    title: 'Footfall scenario',
    description: 'The shape of a .footfall.json file. `footfall inspect` also checks its ranges and references.',
  });
  return diffableJson(z.toJSONSchema(described, { io: 'input' }));
}

if (import.meta.main) writeFileSync(SCHEMA_PATH, jsonSchemaText());
