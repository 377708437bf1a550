/** Input past these is refused. `docs/format.md` lists them. */
export const LIMITS = {
  fileBytes: 200 * 2 ** 20,
  unpackedBytes: 1024 * 2 ** 20,
  jsonNesting: 256,
  activityNesting: 64,
  activityNodes: 10_000,
  /** Shares of a street's length. */
  routeVariety: 0.8,
  routeCost: 100,
  repeats: 1000,
  vertices: 2_000_000,
  coordinateMetres: 10_000_000,
  places: 200_000,
  agents: 1_000_000,
  party: 50,
  dxfEntitiesAfterExpansion: 1_000_000,
} as const;
