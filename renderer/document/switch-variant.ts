import { call } from '../service/calls.ts';
import { clampClock } from './clock.ts';
import { getVariantId, useDocument } from './document-store.ts';

export function switchVariant(variant: string): void {
  if (variant === getVariantId()) return;
  useDocument.setState({ variantId: variant, previewed: undefined });
  clampClock();
  call('setActiveVariant', { variant }).catch(console.warn);
}
