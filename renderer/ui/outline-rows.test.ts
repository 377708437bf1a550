import { describe, expect, it } from 'vitest';
import { type OutlineItem, outlineRows, selectionAfter, unfoldedTo } from './outline-rows.ts';

const leaf = (id: string): OutlineItem => ({ id, label: id });
const items: OutlineItem[] = [
  { ...leaf('Shops'), heading: true, children: [leaf('Café Léon'), leaf('Bakery')] },
  { ...leaf('Homes'), heading: true, startsFolded: true, children: [leaf('Bakery flat'), leaf('Cottage')] },
];
const shown = (toggled: string[], query = '') => outlineRows(items, new Set(toggled), query).map((row) => row.item.id);

describe('outlineRows', () => {
  it('folds and unfolds', () => {
    expect(shown([])).toEqual(['Shops', 'Café Léon', 'Bakery', 'Homes']);
    expect(shown(['Shops', 'Homes'])).toEqual(['Shops', 'Homes', 'Bakery flat', 'Cottage']);
  });

  it('unfolds what hides an item, and nothing else', () => {
    expect(shown([...unfoldedTo(items, new Set(['Shops']), 'Cottage')])).toEqual([
      'Shops',
      'Homes',
      'Bakery flat',
      'Cottage',
    ]);
  });

  it('searches inside folded items, without regard to case or accents', () => {
    expect(shown([], 'bak')).toEqual(['Shops', 'Bakery', 'Homes', 'Bakery flat']);
    expect(shown([], 'LEON cafe')).toEqual(['Shops', 'Café Léon']);
    expect(shown([], 'homes')).toEqual(['Homes', 'Bakery flat', 'Cottage']);
  });
});

it('selects a range without its headings, and toggles one', () => {
  const rows = outlineRows(items, new Set(['Homes']), '');
  const click = { index: 4, anchor: 2, range: false, toggle: false };
  expect(selectionAfter(rows, ['Bakery'], { ...click, range: true })).toEqual(['Bakery', 'Bakery flat']);
  expect(selectionAfter(rows, ['Bakery', 'Bakery flat'], { ...click, toggle: true })).toEqual(['Bakery']);
});
