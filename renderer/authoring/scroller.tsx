import type { ComponentProps, ReactElement } from 'react';

/** A box that scrolls, which the keyboard must therefore be able to reach. */
export function Scroller({ label, ...rest }: ComponentProps<'section'> & { label: string }): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
  return <section aria-label={label} tabIndex={0} {...rest} />;
}
