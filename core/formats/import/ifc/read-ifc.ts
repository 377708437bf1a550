/** Sorts the products of an IFC file by what they mean to somebody on foot, and meshes those that matter. */
import { boundsOf } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { InputError } from '../../../common/input-error.ts';
import { sumBy } from '../../../common/numbers.ts';
import type { Point } from '../../../scenario/map.ts';
import { hullOf } from '../hull.ts';
import { type LayerRole, UNITS, type Units } from '../imported.ts';
import type { Job } from '../job.ts';
import { settleRoles } from '../layers.ts';
import { placing, settleUnits } from '../units.ts';
import type { BuildingModel, Element, Obstruction } from './elements.ts';
import { AT, type Entity, IfcModel, MOST_PRODUCTS } from './ifc-model.ts';
import { type Kind, kindsOf, OBSTRUCTIONS } from './kinds.ts';
import { refuseOver, StepFile } from './step-file.ts';

const MODEL_LIMITS = { triangles: 4_000_000, elementMetres: 10_000 } as const;

const PREFIXES: Record<string, number> = { MILLI: 1e-3, CENTI: 1e-2, DECI: 0.1, KILO: 1e3 };
const POSITIONS = { spaceLongName: 7, spaceType: 9, storeyElevation: 9, doorWidth: 9, projectUnits: 8 };

/** Metres to the file's unit of length. */
function unitMetresOf(model: IfcModel): number {
  const assignment = model.entity(model.all('IFCPROJECT')[0]?.number(POSITIONS.projectUnits));
  const unit = assignment
    ?.ids(0)
    .map((id) => model.entity(id))
    .find((each) => each?.text(1) === 'LENGTHUNIT');
  const scaleOf = (metric: Entity | undefined): number => PREFIXES[metric?.text(2) ?? ''] ?? 1;
  if (!unit || !/ConversionBased/i.test(unit.type)) return scaleOf(unit);
  const factor = model.entity(unit.number(3));
  return (factor?.number(0) || 1) * scaleOf(model.entity(factor?.number(1)));
}

class Reader {
  /** Everything that was meshed. */
  readonly elements: Element[] = [];
  private readonly model: IfcModel;
  private readonly job: Job;
  private readonly products: Map<number, Entity>;
  /** The openings that are cut from each product, which web-ifc meshes with it. */
  private readonly voids: Map<number | undefined, Entity[]>;
  private triangles = 0;

  constructor(model: IfcModel, products: Entity[], job: Job) {
    this.model = model;
    this.job = job;
    this.products = new Map(products.map((product) => [product.id, product]));
    this.voids = groupedBy(model.all('IFCRELVOIDSELEMENT'), (relation) => relation.number(4));
  }

  product(id: number | undefined): Entity | undefined {
    return this.products.get(id ?? -1);
  }

  /** Undefined if it has no shape of its own. Where the hull will do, the triangles are not kept. */
  element(product: Entity, keeps: 'meshes' | 'hull' = 'meshes'): Element | undefined {
    if (product.number(AT.representation) === undefined) return undefined;
    const openings = (this.voids.get(product.id) ?? []).map((relation) => this.product(relation.number(5)));
    const size = sumBy([product, ...openings], (part) => (part ? this.model.sizeOf(part) : Number.NaN));
    const meshes = size > 0 ? this.model.meshesOf(product) : [];
    const corners: Point[] = [];
    let [bottom, top] = [Infinity, -Infinity];
    if (keeps === 'meshes') this.triangles += sumBy(meshes, (mesh) => mesh.length / 9);
    refuseOver(this.triangles, MODEL_LIMITS.triangles, 'triangles');
    for (const mesh of meshes) {
      for (let at = 0; at < mesh.length; at += 3) {
        corners.push([mesh[at], mesh[at + 1]]);
        bottom = Math.min(bottom, mesh[at + 2]);
        top = Math.max(top, mesh[at + 2]);
      }
    }
    const { minX, minY, maxX, maxY } = boundsOf(corners);
    if (!(Math.hypot(maxX - minX, maxY - minY, top, bottom) < MODEL_LIMITS.elementMetres)) {
      this.job.notes.leftOut.addOne('elements whose shape is damaged or cannot be read', product.label);
      return undefined;
    }
    const about = { label: product.label, name: product.text(AT.name) };
    const element = { ...about, meshes: keeps === 'meshes' ? meshes : [], hull: hullOf(corners), bottom, top };
    this.elements.push(element);
    this.job.progress(0.05 + (0.55 * this.elements.length) / this.products.size, 'Reading the building');
    return element;
  }
}

/** "Kitchen 1.04": the long name says what a room is, and the name is mostly its number. */
function nameOfSpace(space: Entity): string {
  const [use, number] = [space.text(POSITIONS.spaceLongName), space.text(AT.name)];
  if (/^\d+$/.test(use) && !/\d/.test(number)) return `${number} ${use}`.trim();
  return use.includes(number) ? use : `${use} ${number}`.trim();
}

function obstructionsOf(byKind: Map<Kind, Entity[]>, reader: Reader, job: Job): Obstruction[] {
  const present = Object.entries(OBSTRUCTIONS).flatMap(([kind, about]) => {
    const products = byKind.get(kind as Kind) ?? [];
    return products.length > 0 ? [{ ...about, products }] : [];
  });
  const layers = present.map(({ layer, role, products }) => ({ name: layer, role, figures: products.length }));
  const roles = settleRoles(job, layers, ['obstacle', 'ignore'] satisfies LayerRole[]);
  return present
    .filter(({ layer }) => roles.get(layer) === 'obstacle')
    .flatMap(({ products, form, name }) =>
      products.flatMap((product) => {
        const element = reader.element(product, form === 'prism' ? 'hull' : 'meshes');
        return element ? [Object.assign(element, { form, kind: name })] : [];
      }),
    );
}

/** Checks the file's units against its size, and brings a model in survey coordinates near to the origin. */
function place(building: BuildingModel, elements: Element[], unitMetres: number, job: Job): void {
  const corners = [...building.spaces, ...building.slabs, ...building.obstructions].flatMap(({ hull }) => hull);
  if (corners.length === 0) throw new InputError('it holds no spaces, slabs or walls with a shape');
  const stated = (Object.keys(UNITS) as Units[]).find((units) => Math.abs(UNITS[units].metres / unitMetres - 1) < 0.01);
  const own = stated ? UNITS[stated].metres : 1;
  const bounds = boundsOf(corners.map(([x, y]) => [x / own, y / own]));
  const metres = settleUnits(job, { bounds, stated: stated ?? 'm' });
  const [moved, scale] = [placing(job, bounds, metres), metres / own];
  for (const element of elements) {
    for (const mesh of element.meshes) {
      for (let at = 0; at < mesh.length; at += 3) {
        mesh.set(moved([mesh[at] / own, mesh[at + 1] / own]), at);
        mesh[at + 2] *= scale;
      }
    }
    element.hull = element.hull.map(([x, y]) => moved([x / own, y / own]));
    element.bottom *= scale;
    element.top *= scale;
  }
  for (const storey of building.storeys) storey.height *= scale;
  for (const door of building.doors) door.statedWidthMetres &&= door.statedWidthMetres * scale;
}

export async function readIfc(job: Job): Promise<BuildingModel> {
  const model = await IfcModel.open(new StepFile(job.file.bytes));
  refuseOver(model.idsOf('IFCPRODUCT').length, MOST_PRODUCTS, 'products');
  const products = model.all('IFCPRODUCT');
  const [reader, byKind, unitMetres] = [
    new Reader(model, products, job),
    kindsOf(products, model),
    unitMetresOf(model),
  ];
  const read = <Extra>(kind: Kind, extra: (product: Entity) => Extra, keeps?: 'hull'): (Element & Extra)[] =>
    (byKind.get(kind) ?? []).flatMap((product) => {
      const element = reader.element(product, keeps);
      return element ? [Object.assign(element, extra(product))] : [];
    });
  const openingOf = new Map(model.all('IFCRELFILLSELEMENT').map((fill) => [fill.number(5), fill.number(4)]));
  const doors = (byKind.get('door') ?? []).flatMap((product) => {
    const hole = reader.product(openingOf.get(product.id));
    const opening = hole && reader.element(hole, 'hull');
    const leaf = reader.element(product, 'hull') ?? opening;
    if (!leaf) job.notes.leftOut.addOne('doors with no shape and no opening', product.label);
    const statedWidthMetres = (product.number(POSITIONS.doorWidth) ?? 0) * unitMetres || undefined;
    return leaf ? [Object.assign(leaf, { opening, statedWidthMetres, label: product.label })] : [];
  });
  const building: BuildingModel = {
    storeys: (byKind.get('storey') ?? []).map((storey) => ({
      name: storey.text(AT.name),
      height: (model.heightOf(storey) || storey.number(POSITIONS.storeyElevation) || 0) * unitMetres,
    })),
    spaces: read('space', (space) => ({
      name: nameOfSpace(space),
      isOutdoors: space.text(POSITIONS.spaceType) === 'EXTERNAL',
    })),
    slabs: read('slab', () => ({})),
    roofs: read('roof', () => ({})),
    obstructions: obstructionsOf(byKind, reader, job),
    doors,
    climbs: (['stairs', 'ramp', 'escalator'] as const).flatMap((kind) => read(kind, () => ({ kind }))),
    lifts: read('lift', () => ({}), 'hull'),
  };
  for (const space of byKind.get('space') ?? [])
    if (space.number(AT.representation) === undefined) job.notes.leftOut.addOne('spaces with no shape', space.label);
  const others = groupedBy(byKind.get('other') ?? [], ({ type }) => type);
  for (const [type, { length }] of others) job.notes.leftOut.add(`elements of the class ${type}`, length);
  place(building, reader.elements, unitMetres, job);
  return building;
}
