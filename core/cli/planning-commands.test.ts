import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { breadRun } from '../planning/testing/worlds.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { scratch } from '../service/testing/scratch.ts';

const MAIN = fileURLToPath(new URL('./main.ts', import.meta.url));

function footfall(
  command: string,
  scenario: Scenario,
  ...args: string[]
): { status: number | null; stdout: string; stderr: string } {
  const file = scratch()('town.footfall.json');
  writeFileSync(file, JSON.stringify(scenario));
  return spawnSync(process.execPath, [MAIN, command, file, ...args], { encoding: 'utf8' });
}

describe('the planning commands', () => {
  it('schedule prints everybody as one JSON value', () => {
    const { agents } = JSON.parse(
      footfall(
        'schedule',
        breadRun((draft) => Object.assign(draft.populations[0], { count: 501 })),
        '--json',
      ).stdout,
    );
    expect(agents).toHaveLength(501);
    expect(agents[500]).toMatchObject({
      id: 'all#501',
      from: 'office',
      status: 'planned',
      effort: expect.closeTo(300),
    });
  });

  it('inspect lists every error, and then refuses the file', () => {
    const { status, stdout, stderr } = footfall(
      'inspect',
      breadRun((draft) => Object.assign(draft.places[1], { hours: 'whenever' })),
      '--json',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      activities: [{ situations: 3, sequences: 1 }],
      problems: [{ severity: 'error' }],
    });
    expect(status).toBe(2);
    expect(stderr).toMatch(/town\.footfall\.json: places\[1\]\.hours/);
  });

  it('explain says what would mend a departure that is too late', () => {
    const scenario = breadRun((draft) => Object.assign(draft.places[1], { hours: '09:00-16:20' }));
    expect(footfall('explain', scenario, 'all#1', '--leave', '16:22').stdout).toContain('Leave 4 minutes earlier.');
  });

  it("representativeness reads a spreadsheet's CSV", () => {
    const table = scratch()('observed.csv');
    writeFileSync(table, '\ufeffSetup;Visits;Count\r\nall;bakery > home;3\r\nall;home;1\r\n', 'utf16le');
    expect(
      JSON.parse(footfall('representativeness', breadRun(), table, '--people', '5', '--json').stdout).mean.intersection,
    ).toBe(0.75);
  });
});
