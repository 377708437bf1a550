import type { ReactElement } from 'react';
import { boundsOf } from '../../../core/common/geometry.ts';
import { taskColours } from '../../../core/scenario/colours.ts';
import { floorIndexOf, type OnFloor, type Point, type Ring } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';

/** A type with more places than this, such as houses, would bury the plan in dots. */
const MOST_MARKED_OF_A_TYPE = 12;

const lineOf = (points: readonly Point[]): string => `M${points.map(([x, y]) => `${x} ${-y}`).join('L')}`;
const shapeOf = ({ outline, holes = [] }: { outline: Ring; holes?: Ring[] }): string =>
  `${[outline, ...holes].map(lineOf).join('Z')}Z`;

/** The first floor as a small plan, with its places in the colours of their tasks. */
export function Thumbnail({ scenario }: { scenario: Scenario }): ReactElement {
  const { map, placeTypes, places } = scenario;
  const onFirstFloor = <Thing extends OnFloor>(things: Thing[]): Thing[] =>
    things.filter((thing) => floorIndexOf(map, thing) === 0);
  const areas = onFirstFloor(map.areas);
  const { minX, minY, maxX, maxY } = boundsOf(areas.flatMap((area) => area.outline));
  const [width, height] = [maxX - minX, maxY - minY];
  const colours = taskColours(scenario);
  const marks = placeTypes.flatMap((type) => {
    const ofType = onFirstFloor(places).filter((place) => place.type === type.id);
    const colour = colours.get(type.tasks?.[0] ?? '');
    return colour && ofType.length <= MOST_MARKED_OF_A_TYPE ? ofType.map((place) => ({ ...place, colour })) : [];
  });
  const margin = width * 0.06;
  return (
    <svg
      className="thumbnail"
      viewBox={`${minX - margin} ${-maxY - margin} ${width + 2 * margin} ${height + 2 * margin}`}
      aria-hidden
    >
      <path className="thumbnail-edge" d={areas.map(shapeOf).join('')} />
      {areas.map((area) => (
        <path key={area.id} className={area.wallThickness ? 'thumbnail-room' : 'thumbnail-ground'} d={shapeOf(area)} />
      ))}
      <path className="thumbnail-solid" d={[...map.buildings, ...onFirstFloor(map.obstacles)].map(shapeOf).join('')} />
      <path
        className="thumbnail-edge"
        d={onFirstFloor(map.walls)
          .map((wall) => lineOf(wall.path))
          .join('')}
      />
      {marks.map(({ id, at, colour }) => (
        <path key={id} className="thumbnail-place" d={`${lineOf([at])}h0`} stroke={colour} />
      ))}
    </svg>
  );
}
