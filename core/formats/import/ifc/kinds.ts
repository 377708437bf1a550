/** What each product is to somebody on foot, by its class, its predefined type and the whole that it is part of. */
import { groupedBy } from '../../../common/grouping.ts';
import type { LayerRole } from '../imported.ts';
import { slugOf } from '../place-types.ts';
import type { Obstruction } from './elements.ts';
import { AT, type Entity, type IfcModel } from './ifc-model.ts';

/** Each is a layer, so that the designer can leave it out or bring it in. */
export const OBSTRUCTIONS = {
  wall: { layer: 'Walls', name: 'Wall', form: 'solid', role: 'obstacle' },
  glazing: { layer: 'Windows and curtain walls', name: 'Wall', form: 'prism', role: 'obstacle' },
  column: { layer: 'Columns', name: 'Column', form: 'solid', role: 'obstacle' },
  railing: { layer: 'Railings', name: 'Railing', form: 'railing', role: 'obstacle' },
  furniture: { layer: 'Furniture', name: 'Furniture', form: 'prism', role: 'ignore' },
  proxy: { layer: 'Unclassified elements', name: 'Obstacle', form: 'prism', role: 'ignore' },
} as const satisfies Record<string, { layer: string; name: string; form: Obstruction['form']; role: LayerRole }>;

/** `other` is reported as left out; `none` is nothing that one could walk into, such as a grid or an opening. */
export type Kind =
  | keyof typeof OBSTRUCTIONS
  | ('storey' | 'space' | 'slab' | 'roof' | 'door' | 'stairs' | 'ramp' | 'escalator' | 'lift' | 'other' | 'none');

const BY_CLASS: [RegExp, Kind][] = [
  [/^BuildingStorey$/, 'storey'],
  [/^Space$/, 'space'],
  [/^Slab/, 'slab'],
  [/^Roof$/, 'roof'],
  [/^(Wall|CurtainWall|Chimney)/, 'wall'],
  [/^Window/, 'glazing'],
  [/^Column/, 'column'],
  [/^Railing$/, 'railing'],
  [/^Door/, 'door'],
  [/^Stair/, 'stairs'],
  [/^Ramp/, 'ramp'],
  [/^(Furni|SystemFurniture)/, 'furniture'],
  [/^BuildingElementProxy$/, 'proxy'],
  [/^(Opening|Grid|Annotation|Virtual|Building$|DistributionPort)/, 'none'],
];
const PREDEFINED_TYPE = 8;

const LIFT_WORD =
  /^(lifts?|elev|elevators?|(personen|lasten)?(aufzug|fahrstuhl)\p{L}*|liftschacht|ascen[sc](eur|ore?)|elevador|hiss?i?|heis|winda|vytah|лифт|电梯|エレベーター?)$/u;
const BESIDE_A_LIFT =
  /^(lobby|hall|halle?n?|mach\p{L}*|mech\p{L}*|eq|equip\p{L}*|rm|pit|\p{L}*vorraum|\p{L}*maschinen\p{L}*|palier|door|button|call)$/u;

/** "Lift 2" is one, and "Elevator lobby" is not. */
export function isLiftName(name: string): boolean {
  const words = slugOf(name.replaceAll(/\d+/g, ' ')).split('-');
  return words.some((word) => LIFT_WORD.test(word)) && !words.some((word) => BESIDE_A_LIFT.test(word));
}

const classKindOf = ({ type }: Entity): Kind => BY_CLASS.find(([name]) => name.test(type.slice(3)))?.[1] ?? 'other';

function kindOf(product: Entity, whole: Entity | undefined): Kind {
  const [own, predefined] = [classKindOf(product), product.text(PREDEFINED_TYPE)];
  const wholeKind = whole && classKindOf(whole);
  const name = `${product.text(AT.name)} ${product.text(AT.objectType)}`;
  if (own === 'slab') {
    if (wholeKind === 'stairs' || wholeKind === 'ramp' || wholeKind === 'roof') return wholeKind;
    return predefined === 'ROOF' ? 'roof' : predefined === 'LANDING' ? 'stairs' : own;
  }
  if (product.type === 'IfcCovering' && predefined === 'FLOORING') return 'slab';
  if (product.type === 'IfcTransportElement' || own === 'proxy') {
    if (predefined === 'ESCALATOR' || /escalator|rolltreppe|fahrtreppe/i.test(name)) return 'escalator';
    if (predefined === 'ELEVATOR' || isLiftName(name)) return 'lift';
  }
  if (own !== 'other' && own !== 'proxy') return own;
  if (wholeKind === 'wall') return /^Ifc(Plate|Member)/.test(product.type) ? 'glazing' : 'wall';
  if (product.type === 'IfcBuildingElementPart' && wholeKind) return wholeKind;
  return product.number(AT.representation) === undefined ? 'none' : own;
}

export function kindsOf(products: Entity[], model: IfcModel): Map<Kind, Entity[]> {
  const byId = new Map(products.map((product) => [product.id, product]));
  const wholeOf = new Map(
    model
      .all('IFCRELAGGREGATES')
      .flatMap((relation) => relation.ids(5).map((part) => [part, byId.get(relation.number(4) ?? -1)] as const)),
  );
  return groupedBy(products, (product) => kindOf(product, wholeOf.get(product.id)));
}
