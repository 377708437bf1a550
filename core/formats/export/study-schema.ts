import { z } from 'zod';
import { STUDY_LIMITS, type StudyDesign } from '../../analysis/study/design.ts';
import type { Replication } from '../../analysis/study/results.ts';

const valuesSchema = z.record(z.string(), z.number().nullable());

export const designSchema: z.ZodType<StudyDesign> = z.object({
  cases: z.array(z.string()).min(1).max(STUDY_LIMITS.cases),
  seeds: z.array(z.int().min(0)).min(1).max(STUDY_LIMITS.seeds),
  crowd: z.boolean(),
  sweep: z.string().optional(),
  place: z.object({ id: z.string(), name: z.string() }).optional(),
});

export const replicationSchema: z.ZodType<Replication> = z.object({
  case: z.int().min(0),
  seed: z.int().min(0),
  values: valuesSchema,
  personChanges: valuesSchema,
  overloaded: z.array(z.string()).optional(),
});
