import { z } from 'zod';
import { namingFile } from '../../scenario/input-error.ts';
import { defineQuery } from '../query.ts';

const file = { name: z.string(), bytes: z.instanceof(Uint8Array) };

function reading<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw namingFile(error, name);
  }
}

export const peopleQueries = {
  /** Any scenario file will do: its archetypes and activities are taken, with what they need. */
  readLibrary: defineQuery({
    lane: 'job',
    input: z.object(file),
    async answer({ name, bytes }) {
      const { scenarioFromBytes } = await import('../../formats/scenario-file.ts');
      const { libraryOf } = await import('../../scenario/edits/library.ts');
      return libraryOf(reading(name, () => scenarioFromBytes(bytes)));
    },
  }),

  readArrivals: defineQuery({
    lane: 'job',
    input: z.object({ ...file, variant: z.string() }),
    async answer({ name, bytes, variant }, context) {
      const { readArrivals } = await import('../../formats/arrivals.ts');
      const { places } = context.model(variant, { lenient: true }).scenario;
      return reading(name, () => readArrivals(bytes, places));
    },
  }),
};
