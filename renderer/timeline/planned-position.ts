import type { Position } from '../../core/ground/types.ts';
import type { RouteLeg } from '../../core/service/timeline/rows.ts';

/** Where someone would be, alone in the town. Undefined before they leave and after their last task. */
export function plannedPosition(legs: readonly RouteLeg[], seconds: number): (Position & { task: string }) | undefined {
  const leg = legs.find(({ setOut, finish }) => setOut <= seconds && seconds < finish);
  if (!leg) return undefined;
  const { points, floors, remainingMetres, task } = leg;
  const left = seconds >= leg.arrive ? 0 : (remainingMetres[0] * (leg.arrive - seconds)) / (leg.arrive - leg.setOut);
  const next = Math.max(
    1,
    remainingMetres.findIndex((metres) => metres <= left + 1e-9),
  );
  const length = remainingMetres[next - 1] - remainingMetres[next];
  const share = length > 0 ? (remainingMetres[next - 1] - left) / length : 1;
  const between = (axis: number): number => points[2 * next - 2 + axis] * (1 - share) + points[2 * next + axis] * share;
  return { x: between(0), y: between(1), floor: floors[share < 0.5 ? next - 1 : next], task };
}
