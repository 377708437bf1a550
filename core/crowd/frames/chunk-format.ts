/**
 * A chunk holds tracks: unbroken stays in the crowd. A track keeps only its key points, between which the person
 * moves evenly. Every number is a varint:
 *
 *   chunk      version, frame intervals in the chunk, tracks, key points, then each track
 *   track      agent, population, key points, then each key point
 *   key point  2 × frames since the last + (1 if a state follows), Δx, Δy in centimetres, [state]
 *   state      floor, doing, task, late seconds
 */
export const CHUNK_VERSION = 1;
export const UNITS_PER_METRE = 100;
export const STATE_FIELDS = 4;
