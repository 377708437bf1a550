import { createElement, type ReactElement } from 'react';
import type { PlaceType } from '../../core/scenario/scenario.ts';
import { iconNameOf, iconNodeOf } from './place-icons.ts';

/** The icon that the map draws for a type of place. */
export function PlaceIcon({ type, size = 14 }: { type: PlaceType | undefined; size?: number }): ReactElement {
  return (
    <svg className="map-place-icon" width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      {iconNodeOf(iconNameOf(type)).map(([tag, attributes]) =>
        createElement(tag, { ...attributes, key: JSON.stringify(attributes) }),
      )}
    </svg>
  );
}
