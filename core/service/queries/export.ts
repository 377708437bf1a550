import { z } from 'zod';
import { compareSchedules } from '../../analysis/comparison.ts';
import { EXPORT_IDS } from '../../analysis/export-kinds.ts';
import { studyResult } from '../../analysis/study/results.ts';
import { designSchema, replicationSchema } from '../../formats/export/study-schema.ts';
import { writeAtomically } from '../../formats/files.ts';
import { outcomesOfSides, seedSchema, sideSchema } from '../answers/sides.ts';
import type { ReportSubject } from '../answers/write-report.ts';
import { Model } from '../model.ts';
import { defineQuery } from '../query.ts';

const studySchema = z.object({ design: designSchema, replications: z.array(replicationSchema) });

const pairSchema = z.object({ path: z.string(), sides: z.tuple([sideSchema, sideSchema]), seed: seedSchema });

type Tables = typeof import('../../formats/export/tables.ts');

async function writeTable(path: string, rowsOf: (tables: Tables) => ReturnType<Tables['studyRows']>): Promise<void> {
  const [{ csvText }, tables] = await Promise.all([
    import('../../formats/csv.ts'),
    import('../../formats/export/tables.ts'),
  ]);
  await writeAtomically(path, csvText(rowsOf(tables)));
}

export const exportQueries = {
  exportFile: defineQuery({
    lane: 'job',
    input: sideSchema.extend({
      path: z.string(),
      what: z.enum(EXPORT_IDS),
      seed: seedSchema,
      floor: z.string().optional(),
      fps: z.number().positive().max(100),
    }),
    async answer(input, context) {
      const { writeExport } = await import('../answers/write-export.ts');
      const run = input.run === undefined ? undefined : context.run(input.run);
      const model = run ? new Model(run.scenario) : context.model(input.variant);
      const path = context.chosenPath(input.path);
      return writeExport({ ...input, path, model, run: run && (() => run), progress: context.progress });
    },
  }),

  exportComparison: defineQuery({
    lane: 'schedules',
    input: pairSchema,
    async answer({ path, sides, seed }, context) {
      const [a, b] = await outcomesOfSides(context, sides, seed);
      await writeTable(context.chosenPath(path), (tables) =>
        tables.comparisonRows(compareSchedules(a.days(), b.days())),
      );
    },
  }),

  exportHourlyChanges: defineQuery({
    lane: 'schedules',
    input: pairSchema,
    async answer({ path, sides, seed }, context) {
      const { writeHourlyChanges } = await import('../answers/hourly-changes.ts');
      const [a, b] = await outcomesOfSides(context, sides, seed);
      await writeHourlyChanges(context.chosenPath(path), a, b);
    },
  }),

  exportStudy: defineQuery({
    lane: 'job',
    input: studySchema.extend({ path: z.string() }),
    answer: ({ path, design, replications }, context) =>
      writeTable(context.chosenPath(path), (tables) => tables.studyRows(studyResult(design, replications))),
  }),

  /** A side's run must be of its variant as it is now. */
  exportReport: defineQuery({
    lane: 'job',
    input: z.object({
      path: z.string(),
      title: z.string(),
      sides: z.array(sideSchema).min(1),
      seed: seedSchema,
      study: studySchema.optional(),
    }),
    async answer({ path, title, sides, seed, study }, context) {
      const { writeReport } = await import('../answers/write-report.ts');
      const subjects = sides.map(
        ({ variant, run }): ReportSubject => ({
          name: context.variantName(variant),
          model: context.model(variant),
          withRun: run === undefined ? undefined : (use) => use(context.run(run)),
        }),
      );
      const result = study && studyResult(study.design, study.replications);
      await writeReport({
        path: context.chosenPath(path),
        title,
        seed,
        subjects,
        study: result,
        progress: context.progress,
      });
    },
  }),
};
