import { create } from 'zustand';
import { useDocument } from '../document/index.ts';

export type PeopleTab = 'sample' | 'start' | 'observed';

/** Until the designer picks a tab, it is the sample, or the quick start while there is nobody. */
export const usePeopleTab = create<{ tab?: PeopleTab }>(() => ({}));

export const showPeopleTab = (tab: PeopleTab | undefined): void => usePeopleTab.setState({ tab });

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key !== before.studio.project?.key) showPeopleTab(undefined);
});
