import { z } from 'zod';
import {
  type Choices,
  type Imported,
  LAYER_ROLES,
  type LayerRole,
  PEOPLE_KINDS,
  UNITS,
  type Units,
} from '../../formats/import/imported.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { isDate, point } from '../../scenario/schema/values.ts';
import { defineQuery } from '../query.ts';

const role = z.enum(Object.keys(LAYER_ROLES) as LayerRole[]);
const bounds = z.object({ minX: z.number(), minY: z.number(), maxX: z.number(), maxY: z.number() });

export interface ImportPreview {
  choices: Choices;
  roleNames: Record<LayerRole, string>;
  unitNames: Record<Units, { name: string }>;
  imported?: Imported;
  /** Why nothing could be imported with these choices. */
  fault?: string;
}

export const importQueries = {
  /** Changes nothing: the window makes the edit, or the new project, from the answer. */
  previewImport: defineQuery({
    lane: 'job',
    input: z.object({
      file: z.object({ name: z.string(), bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array) }),
      units: z.enum(Object.keys(UNITS) as Units[]).optional(),
      scale: z.number().positive().max(1e6).optional(),
      roles: z.array(z.tuple([z.string(), role])).optional(),
      lines: z.array(z.object({ at: point, layer: z.string().optional(), role })).optional(),
      regions: z
        .array(
          z.object({
            within: z.union([bounds, z.number().int().positive(), z.literal('all')]),
            anchor: point.optional(),
          }),
        )
        .optional(),
      furnitureBlocks: z.boolean().optional(),
      withSource: z.boolean().optional(),
      up: z.enum(['y', 'z']).optional(),
      populate: z.number().int().min(0).max(LIMITS.agents).optional(),
      people: z.enum(PEOPLE_KINDS).optional(),
      date: z.string().refine(isDate).optional(),
      /** The variant to add to, and its floor. */
      variant: z.string().optional(),
      floor: z.string().optional(),
      replaces: z.boolean().optional(),
    }),
    async answer({ file, variant, floor, replaces, ...options }, context): Promise<ImportPreview> {
      const { attemptImport } = await import('../../formats/import/import-file.ts');
      const into =
        variant === undefined
          ? undefined
          : { scenario: context.model(variant, { lenient: true }).scenario, floor, replaces };
      const attempt = await attemptImport(file, { ...options, into }, context.progress);
      const outcome = 'fault' in attempt ? { fault: attempt.fault.message } : { imported: attempt.imported };
      return { choices: attempt.choices, roleNames: LAYER_ROLES, unitNames: UNITS, ...outcome };
    },
  }),
};
