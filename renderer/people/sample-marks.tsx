import { type ReactElement, useCallback } from 'react';
import type { Agent } from '../../core/agents/agent.ts';
import { directoryOf } from '../../core/agents/place-directory.ts';
import { floorIndexOf } from '../../core/scenario/map.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { MapOverlay, type Paint } from '../map/index.ts';

/** Discs grow with the people at a place, up to this many pixels. */
const RADIUS_PIXELS = { least: 4, most: 18 };

export const placeAs = (person: Agent, role: string | undefined): string | undefined =>
  role === undefined ? person.from : person.own.get(role);

interface SampleMarksProps {
  scenario: Scenario;
  people: Agent[];
  /** The own place to show; without one, where people start. */
  role: string | undefined;
  /** Gets a line from where they start through their own places. */
  pointed: Agent | undefined;
}

export function SampleMarks({ scenario, people, role, pointed }: SampleMarksProps): ReactElement {
  const draw = useCallback<Paint>(
    (context, frame) => {
      const { indexOf } = directoryOf(scenario.places);
      const placeOf = (id: string | undefined) => scenario.places[indexOf.get(id ?? '') ?? -1];
      const counts = new Map<string | undefined, number>();
      for (const person of people) counts.set(placeAs(person, role), (counts.get(placeAs(person, role)) ?? 0) + 1);
      context.fillStyle = context.strokeStyle = frame.palette.accent;
      context.lineWidth = 1.5;
      for (const [id, count] of counts) {
        const place = placeOf(id);
        if (!place) continue;
        const opacity = frame.floorOpacity[floorIndexOf(scenario.map, place)] || 0.25;
        context.beginPath();
        context.arc(
          ...frame.toScreen(place.at),
          Math.min(RADIUS_PIXELS.most, RADIUS_PIXELS.least + 2 * Math.sqrt(count - 1)),
          0,
          2 * Math.PI,
        );
        context.globalAlpha = 0.35 * opacity;
        context.fill();
        context.globalAlpha = opacity;
        context.stroke();
      }
      context.globalAlpha = 1;
      const start = placeOf(pointed?.from);
      if (!pointed || !start) return;
      context.strokeStyle = context.fillStyle = frame.palette.ink;
      context.setLineDash([4, 4]);
      for (const place of [start, ...[...pointed.own.values()].map(placeOf)].filter(Boolean)) {
        context.stroke(new Path2D(`M${frame.toScreen(start.at)}L${frame.toScreen(place.at)}`));
        context.beginPath();
        context.arc(...frame.toScreen(place.at), RADIUS_PIXELS.least, 0, 2 * Math.PI);
        context.fill();
      }
      context.setLineDash([]);
    },
    [scenario, people, role, pointed],
  );
  return <MapOverlay draw={draw} space="screen" />;
}
