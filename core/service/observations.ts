import { namingFile } from '../common/input-error.ts';
import { readTable } from '../formats/csv.ts';
import { type Setup, setupsOf } from '../planning/survey/setups.ts';
import type { Scenario } from '../scenario/scenario.ts';

const COLUMNS = {
  setup: { required: true, aliases: ['population', 'case'] },
  visits: { required: true, aliases: ['schedule', 'sequence', 'places'] },
  count: { aliases: ['people', 'n', 'number'] },
};

/** Reads a CSV of observed schedules. A line without a count stands for one person. */
export function readSetups(scenario: Scenario, file: { name: string; bytes: Uint8Array }): Setup[] {
  try {
    const observations = readTable(file.bytes, COLUMNS).rows.map((row) => {
      for (const column of ['setup', 'visits'] as const)
        if (!row.text(column)) throw row.fault(column, 'the cell is empty');
      return {
        setup: row.text('setup'),
        visits: row.text('visits'),
        count: row.count('count') ?? 1,
        where: `line ${row.line}`,
      };
    });
    return setupsOf(scenario, observations);
  } catch (error) {
    throw namingFile(error, file.name);
  }
}
