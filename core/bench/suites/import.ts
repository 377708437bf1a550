/** From an OpenStreetMap file to the first schedule, and from a building's model to its plan; each also at ten times the size. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { readInput } from '../../formats/files.ts';
import { importFile } from '../../formats/import/import-file.ts';
import { officeBlock } from '../../formats/import/testing/clinic.ts';
import { dxf } from '../../formats/import/testing/dxf-writer.ts';
import { officeIfc } from '../../formats/import/testing/ifc-office.ts';
import { obj, terrace } from '../../formats/import/testing/models.ts';
import { Model } from '../../service/model.ts';
import { AACHEN_BLOCKS, generatedTownXml } from '../generated-town.ts';
import { type BenchOptions, type Figure, peakMegabytes } from '../harness.ts';

interface Cost {
  importSeconds: number;
  readySeconds: number;
  megabytes: number;
}

const LARGE_BLOCKS = Math.ceil(AACHEN_BLOCKS * Math.sqrt(10));
const SIZE_RATIO = (LARGE_BLOCKS / AACHEN_BLOCKS) ** 2;
/** Sorting and search trees add a logarithm. */
const IN_STEP = 1.5;

const secondsSoFar = (): number => performance.now() / 1000;

/** `source` is a file, or the number of blocks each way of a generated town. */
async function costHere(source: string): Promise<Cost> {
  const isGenerated = /^\d+$/.test(source);
  const bytes = isGenerated ? Buffer.from(generatedTownXml(Number(source))) : readInput(source);
  const began = secondsSoFar();
  const { scenario } = await importFile({ name: isGenerated ? 'generated.osm' : source, bytes }, { populate: 1 });
  const importSeconds = secondsSoFar() - began;
  await new Model(scenario).schedules({ seed: 1, threads: 1 });
  return { importSeconds, readySeconds: secondsSoFar() - began, megabytes: peakMegabytes() };
}

/** In a process of its own, so that the peak of memory is this town's. */
function costOf(source: string | number): Cost {
  return JSON.parse(
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), String(source)], { encoding: 'utf8' }),
  );
}

async function buildingFigures(what: string, name: string, contentOf: (times: number) => string): Promise<Figure[]> {
  const seconds: number[] = [];
  for (const times of [1, 10]) {
    const [bytes, before] = [Buffer.from(contentOf(times)), process.cpuUsage()];
    await importFile({ name, bytes });
    const { user, system } = process.cpuUsage(before);
    seconds.push((user + system) / 1e6);
  }
  return [
    { name: what, value: seconds[0], unit: 's', atMost: 10 },
    { name: `${what}, at ten times the size`, value: seconds[1] / seconds[0], unit: '×', atMost: IN_STEP * 10 },
  ];
}

export async function run({ town }: BenchOptions): Promise<Figure[]> {
  const small = costOf(AACHEN_BLOCKS);
  const [centre, large] = [town ? costOf(town) : small, costOf(LARGE_BLOCKS)];
  const growth = (name: string, key: keyof Cost): Figure => ({
    name: `${name} at ${SIZE_RATIO.toFixed(1)} times the size`,
    value: large[key] / small[key],
    unit: '×',
    atMost: Math.round(IN_STEP * SIZE_RATIO),
  });
  return [
    { name: 'import', value: centre.importSeconds, unit: 's' },
    { name: 'import, and ready to plan', value: centre.readySeconds, unit: 's', atMost: 10 },
    { name: 'peak memory', value: centre.megabytes, unit: 'MB', atMost: 1024 },
    growth('time to import', 'importSeconds'),
    growth('time to be ready', 'readySeconds'),
    growth('peak memory', 'megabytes'),
    ...(await buildingFigures('IFC office of 100 rooms', 'office.ifc', (times) =>
      officeIfc({ storeys: times > 1 ? 10 : 4, roomsAStorey: times > 1 ? 100 : 25 }),
    )),
    ...(await buildingFigures('DXF office of 100 rooms on layer 0', 'office.dxf', (times) =>
      dxf(times > 1 ? officeBlock('0', 40, 25) : officeBlock('0', 10, 10)),
    )),
    ...(await buildingFigures('house of 22,000 triangles', 'house.obj', (times) => obj(terrace(times)))),
  ];
}

if (import.meta.main) console.log(JSON.stringify(await costHere(process.argv[2])));
