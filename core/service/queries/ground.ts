import { z } from 'zod';
import { InputError } from '../../common/input-error.ts';
import { REFERENCE_METRES_PER_SECOND } from '../../ground/connectors.ts';
import { distanceBands } from '../../ground/distance-bands.ts';
import { type EntryPoint, entryPoints } from '../../ground/entry-points.ts';
import { GateTimes } from '../../ground/gate-times.ts';
import type { FloorGround } from '../../ground/ground.ts';
import { deriveDrawnRoadmap } from '../../ground/medial/to-drawn.ts';
import { graphOnFloor, roadmapOnFloor } from '../../ground/pictures.ts';
import type { PlaceRouter } from '../../ground/routing/place-router.ts';
import type { Position } from '../../ground/types.ts';
import type { Model } from '../model.ts';
import { defineQuery, type QueryContext } from '../query.ts';

const variant = z.string();
/** A floor's id. Without it, the first floor. */
const floor = z.string().optional();
const end = z.union([z.object({ place: z.string() }), z.object({ at: z.tuple([z.number(), z.number()]), floor })]);
/** With `seconds`, the doors and streets that are closed at that time of day are in the way. */
const walker = { stepFree: z.boolean().optional(), seconds: z.number().optional() };

const modelOf = (context: QueryContext, id: string): Model => context.model(id, { lenient: true });

function floorIndexIn(model: Model, id: string | undefined): number {
  const index = id === undefined ? 0 : model.ground().floors.findIndex((candidate) => candidate.id === id);
  if (index < 0) throw new InputError(`there is no floor "${id}"`);
  return index;
}

const floorIn = (model: Model, id: string | undefined): FloorGround => model.ground().floors[floorIndexIn(model, id)];

function endIn(model: Model, given: z.infer<typeof end>): number | Position {
  if ('at' in given) return { x: given.at[0], y: given.at[1], floor: floorIndexIn(model, given.floor) };
  const place = model.scenario.places.findIndex(({ id }) => id === given.place);
  if (place < 0) throw new InputError(`there is no place "${given.place}"`);
  return place;
}

function routerIn(model: Model, { stepFree, seconds }: { stepFree?: boolean; seconds?: number }): PlaceRouter {
  const closedGates =
    seconds === undefined ? [] : new GateTimes(model.scenario, model.ground().gates, 'all').shutAt(seconds);
  return model.navigation().router({ stepFree, closedGates });
}

export const groundQueries = {
  /** `coords` holds x, y of each vertex; `vertices`, three indices for each triangle; `walls`, x1, y1, x2, y2. */
  groundTriangles: defineQuery({
    lane: 'instant',
    input: z.object({ variant, floor }),
    answer(input, context) {
      const { mesh, walls, squareMetres } = floorIn(modelOf(context, input.variant), input.floor);
      return { coords: mesh.coords, vertices: mesh.vertices, walls, squareMetres };
    },
  }),

  /** The derived roadmap, also where a drawn one replaces it. */
  groundRoadmap: defineQuery({
    lane: 'instant',
    input: z.object({ variant, floor }),
    answer: (input, context) => roadmapOnFloor(floorIn(modelOf(context, input.variant), input.floor)),
  }),

  groundGraph: defineQuery({
    lane: 'instant',
    input: z.object({ variant, floor }),
    answer(input, context) {
      const model = modelOf(context, input.variant);
      return graphOnFloor(model.navigation().router().graph, floorIndexIn(model, input.floor));
    },
  }),

  /** The derived roadmap of all floors, to be put into `map.roadmap`. */
  drawnRoadmap: defineQuery({
    lane: 'instant',
    input: z.object({ variant }),
    answer: (input, context) => deriveDrawnRoadmap(modelOf(context, input.variant).navigation()),
  }),

  /** Band `n` is the ground reached in between `n` and `n + 1` times `bandSeconds`, as triangles of six numbers each. */
  walkingBands: defineQuery({
    lane: 'instant',
    input: z.object({
      variant,
      floor,
      from: end,
      bandSeconds: z.number().positive(),
      bandCount: z.int().min(1).max(24),
      speed: z.number().positive().optional(),
      ...walker,
    }),
    answer(input, context): Float64Array[] {
      const model = modelOf(context, input.variant);
      const metresTo = routerIn(model, input).distanceField(endIn(model, input.from));
      const index = floorIndexIn(model, input.floor);
      const bandMetres = input.bandSeconds * (input.speed ?? REFERENCE_METRES_PER_SECOND);
      return distanceBands(
        model.ground().floors[index],
        (x, y) => metresTo({ x, y, floor: index }),
        bandMetres,
        input.bandCount,
      );
    },
  }),

  entryPoints: defineQuery({
    lane: 'instant',
    input: z.object({ variant, floor }),
    answer: (input, context): EntryPoint[] => entryPoints(floorIn(modelOf(context, input.variant), input.floor)),
  }),
};
