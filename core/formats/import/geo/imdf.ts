/** Apple's Indoor Mapping Data Format, turned into features with OpenStreetMap's indoor tags. */
import { areaOf, distanceBetween, pointBetween } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { InputError } from '../../../common/input-error.ts';
import { intersect, polygonsOf, regionOf, squareMetresOf } from '../../../ground/region.ts';
import { indexOfBoxes } from '../box-index.ts';
import { groupsOf } from '../groups.ts';
import { closed, uniteMany } from '../mesh/faces.ts';
import type { Tags } from '../osm/extract.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex } from '../segment-index.ts';
import type { GeoFeature } from './feature.ts';
import { AMENITIES, kindOfUnit, tagsOfBusiness } from './imdf-categories.ts';
import { type ImdfLevels, imdfLevelsOf } from './imdf-levels.ts';

/** An opening this near to the building's edge is an entrance. */
const EDGE_METRES = 0.6;
const STREET_LEVEL = '0';
const UNUSED = ['detail', 'section', 'geofence'];

type OwnTags = Record<string, string | undefined>;

export const imdfTypeOf = (tags: Tags): string | undefined => tags.get('feature_type');

function tagged(feature: GeoFeature, own: OwnTags): GeoFeature {
  const entries = Object.entries({ name: feature.tags.get('name'), ...own });
  return { ...feature, tags: new Map(entries.flatMap(([key, value]) => (value ? [[key, value]] : []))) };
}

class Venue {
  readonly levels: ImdfLevels;
  private readonly shapes: Map<string | undefined, GeoFeature[]>;
  private readonly records: Map<string | undefined, Tags[]>;
  private readonly byId: Map<string | undefined, Tags>;
  private readonly notes: Notes;

  constructor(features: GeoFeature[], records: Tags[], notes: Notes) {
    const all = [...new Set([...features.map(({ tags }) => tags), ...records])];
    this.shapes = groupedBy(features, ({ tags }) => imdfTypeOf(tags));
    this.records = groupedBy(all, imdfTypeOf);
    this.byId = new Map(all.map((tags) => [tags.get('id'), tags]));
    this.notes = notes;
    this.levels = imdfLevelsOf(this.records.get('level') ?? [], this.records.get('unit') ?? [], notes);
    for (const type of UNUSED)
      notes.leftOut.add(`IMDF features of the type ${type}`, this.records.get(type)?.length ?? 0);
  }

  features(): GeoFeature[] {
    const units = this.onLevels('unit').filter(({ kind }) => kind === 'polygon');
    if (units.length === 0) throw new InputError('it is IMDF with no units. Import unit.geojson, or the whole archive');
    const solids = [...this.onLevels('fixture'), ...this.onLevels('kiosk')];
    const occupants = groupedBy(this.records.get('occupant') ?? [], (tags) =>
      this.byId.get(tags.get('anchor_id') ?? '')?.get('unit_id'),
    );
    const spaces = [...units.flatMap((unit) => this.spaceOf(unit, occupants)), ...this.floorsAround(units)];
    return [
      ...spaces,
      ...this.shafts(units),
      ...this.openings(spaces),
      ...solids.map((solid) => tagged(solid, { indoor: 'column', level: this.levelOf(solid.tags) })),
      ...this.points(occupants),
    ];
  }

  private levelOf(tags: Tags | undefined): string | undefined {
    return this.levels.ordinals.get(tags?.get('level_id'))?.toString();
  }

  private onLevels(type: string): GeoFeature[] {
    const all = this.shapes.get(type) ?? [];
    const known = all.filter(({ tags }) => this.levelOf(tags));
    this.notes.leftOut.add(`IMDF features of the type ${type} on no known level`, all.length - known.length);
    return known;
  }

  private spaceOf(unit: GeoFeature, occupants: Map<string | undefined, Tags[]>): GeoFeature[] {
    const [category, level] = [unit.tags.get('category') ?? '', this.levelOf(unit.tags)];
    const kind = kindOfUnit(category);
    if (kind === 'closed') {
      this.notes.leftOut.addOne('units that are not public or cannot be walked', category);
      return [tagged(unit, { indoor: 'column', level })];
    }
    if (kind !== 'room') return [tagged(unit, { indoor: kind === 'open' ? 'corridor' : 'area', level })];
    const [occupant] = occupants.get(unit.tags.get('id') ?? '') ?? [];
    const use = occupant ? tagsOfBusiness(occupant) : AMENITIES.get(category.split('.')[0]);
    return [{ ...tagged(unit, { indoor: 'room', level, ...use }), isPlace: true }];
  }

  /** Where only the rooms of a level are drawn, the rest of its outline is taken for corridors. */
  private floorsAround(units: GeoFeature[]): GeoFeature[] {
    const open = units.filter(({ tags }) => kindOfUnit(tags.get('category') ?? '') === 'open');
    const withWalkways = new Set(open.map(({ tags }) => tags.get('level_id')));
    const bare = (this.shapes.get('level') ?? []).filter(
      ({ kind, tags }) => kind === 'polygon' && !withWalkways.has(tags.get('id')),
    );
    return bare.flatMap((outline) => {
      const level = this.levels.ordinals.get(outline.tags.get('id'))?.toString();
      if (level)
        this.notes.repaired.addOne(
          'levels with no walkway, taken as open between their rooms',
          outline.tags.get('name') ?? level,
        );
      return level ? [tagged(outline, { indoor: 'corridor', level })] : [];
    });
  }

  /** Stairs and lifts are a unit on each level, one above the other. */
  private shafts(units: GeoFeature[]): GeoFeature[] {
    const parts = units.filter(({ tags }) => kindOfUnit(tags.get('category') ?? '') === 'shaft');
    const near = indexOfBoxes(parts.map(({ outline }) => outline));
    const ordinalOf = ({ tags }: GeoFeature): number => Number(this.levelOf(tags));
    const overlapOf = (a: GeoFeature, b: GeoFeature): number => squareMetresOf(intersect(regionOf(a), regionOf(b)));
    const pairs = parts.flatMap((lower) =>
      near(lower.outline, 1)
        .map((index) => parts[index])
        .filter(
          (upper) => upper.tags.get('category') === lower.tags.get('category') && ordinalOf(upper) > ordinalOf(lower),
        )
        .filter((upper) => overlapOf(lower, upper) > 0.1 * Math.min(areaOf(lower), areaOf(upper)))
        .sort((a, b) => ordinalOf(a) - ordinalOf(b) || overlapOf(lower, b) - overlapOf(lower, a))
        .slice(0, 1)
        .map((upper) => [lower, upper]),
    );
    const isLift = ({ tags }: GeoFeature): boolean => tags.get('category') === 'elevator';
    const runs = [...groupsOf(parts.filter(isLift), pairs), ...pairs.filter(([lower]) => !isLift(lower))];
    const joined = new Set(pairs.flat());
    this.notes.leftOut.add('stairs and lifts with no unit above or below', parts.length - joined.size);
    return runs.flatMap((run) => {
      const [shared] = run.length > 1 ? polygonsOf(intersect(regionOf(run[0]), regionOf(run[1]))) : [];
      const use = isLift(run[0]) ? { elevator: 'yes' } : { stairs: 'yes', ...this.directionOf(run) };
      return shared ? [tagged({ ...run[0], ...shared }, { level: run.map(ordinalOf).join(';'), ...use })] : [];
    });
  }

  /** Only a relationship says which way an escalator runs. */
  private directionOf(run: GeoFeature[]): OwnTags {
    if (run[0].tags.get('category') !== 'escalator') return {};
    const ids = run.map(({ tags }) => tags.get('id'));
    const relationship = this.records.get('relationship')?.find(
      (tags) =>
        tags.get('direction') === 'directed' &&
        ['origin', 'intermediary', 'destination'].some((key) =>
          tags
            .get(key)
            ?.split(';')
            .some((id) => ids.includes(id)),
        ),
    );
    const [from, to] = ['origin', 'destination'].map((key) =>
      Number(this.levelOf(this.byId.get(relationship?.get(key) ?? ''))),
    );
    if (from < to || from > to) return { conveying: from < to ? 'forward' : 'backward' };
    this.notes.repaired.add('escalators of no stated direction, taken as stairs');
    return {};
  }

  /** With an entrance, the building gets its outer wall, so that people come in nowhere else. */
  private openings(spaces: GeoFeature[]): GeoFeature[] {
    const whole = closed(
      uniteMany(spaces.filter(({ tags }) => tags.get('level') === STREET_LEVEL).map(regionOf)),
      EDGE_METRES,
    );
    const outlines = polygonsOf(whole).map(({ outline }) => ({ outline, holes: [] }));
    const edge = new PolygonIndex(outlines);
    const doors = this.onLevels('opening').flatMap((opening) => {
      const { outline, tags } = opening;
      const [from, to, level] = [outline[0], outline[outline.length - 1], this.levelOf(tags)];
      if (['automobile', 'bicycle'].includes(tags.get('category') ?? '')) {
        this.notes.leftOut.add('openings for vehicles');
        return [];
      }
      const at = outline.length > 2 ? outline[outline.length >> 1] : pointBetween(from, to);
      const entrance = level === STREET_LEVEL && edge.nearest(at, EDGE_METRES) ? 'yes' : undefined;
      const width = distanceBetween(from, to).toFixed(2);
      return [tagged({ ...opening, kind: 'point', outline: [at] }, { door: 'yes', level, width, entrance })];
    });
    const tags = new Map([
      ['indoor', 'wall'],
      ['level', STREET_LEVEL],
    ]);
    const walls = doors.some((door) => door.tags.has('entrance')) ? outlines : [];
    return [
      ...doors,
      ...walls.map(({ outline }): GeoFeature => ({ kind: 'line', outline: [...outline, outline[0]], holes: [], tags })),
    ];
  }

  /** Amenities, and the occupants that are not the first of a room. */
  private points(occupants: Map<string | undefined, Tags[]>): GeoFeature[] {
    const anchors = new Map(this.shapes.get('anchor')?.map((anchor) => [anchor.tags.get('id'), anchor]));
    const businesses = [...occupants].flatMap(([id, all]) => {
      const unit = this.byId.get(id ?? '');
      return all.slice(unit && kindOfUnit(unit.get('category') ?? '') === 'room' ? 1 : 0).flatMap((occupant) => {
        const [anchor, level] = [anchors.get(occupant.get('anchor_id')), this.levelOf(unit)];
        if (anchor && level) return [tagged(anchor, { level, ...tagsOfBusiness(occupant) })];
        this.notes.leftOut.addOne('occupants with no anchor in a unit', occupant.get('name') ?? '');
        return [];
      });
    });
    const amenities = (this.shapes.get('amenity') ?? []).flatMap((amenity) => {
      const use = AMENITIES.get(amenity.tags.get('category')?.split('.')[0] ?? '');
      const unit = this.byId.get(amenity.tags.get('unit_ids')?.split(';')[0] ?? '');
      if (!use || !this.levelOf(unit)) this.notes.leftOut.addOne('other amenities', amenity.tags.get('category') ?? '');
      const isItsUnit = AMENITIES.has(unit?.get('category')?.split('.')[0] ?? '');
      return use && unit && !isItsUnit ? [tagged(amenity, { level: this.levelOf(unit), ...use })] : [];
    });
    return [...businesses, ...amenities];
  }
}

/** The features are in metres. `records` are those that have no geometry. */
export function fromImdf(
  features: GeoFeature[],
  records: Tags[],
  notes: Notes,
): { features: GeoFeature[]; names: Map<number, string> } {
  const venue = new Venue(features, records, notes);
  return { features: venue.features(), names: venue.levels.names };
}
