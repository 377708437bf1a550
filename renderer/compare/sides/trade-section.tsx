import { type ReactElement, useState } from 'react';
import { formatChange, formatFigure } from '../../../core/analysis/figures.ts';
import { mostRealPeople } from '../../../core/analysis/real-people.ts';
import {
  type CountChange,
  changeIn,
  movingIn,
  TRADE_LABELS,
  TRADE_MEASURES,
  type TradeChange,
  type TradeMeasure,
} from '../../../core/analysis/trade.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { Button, Hint, Section, Segmented } from '../../ui/index.ts';
import { FigureTable } from '../figure-table.tsx';

const FIRST_ROWS = 8;
const MORE_ROWS = 25;
const RANKINGS = TRADE_MEASURES.map((value) => ({ value, label: `By ${TRADE_LABELS[value].toLowerCase()}` }));

function Moved({ count }: { count: CountChange }): ReactElement {
  return (
    <>
      {formatChange(changeIn(count))}
      <small className="muted compare-of">from {formatFigure(count.before)}</small>
    </>
  );
}

interface TradeProps {
  trade: TradeChange[];
  /** -1 for the places that lose. */
  sign: 1 | -1;
  onPick(id: string): void;
}

export function TradeSection({ trade, sign, onPick }: TradeProps): ReactElement | null {
  const [[wanted, setWanted], [most, setMost]] = [useState<TradeMeasure>(), useState(FIRST_ROWS)];
  const standsFor = mostRealPeople(useCommittedScenario());
  const first = TRADE_MEASURES.find((measure) => movingIn(trade, measure, sign).length > 0);
  if (!first) return null;
  const [ranking, verb] = [wanted ?? first, sign < 0 ? 'lose' : 'gain'];
  const [places, title] = [movingIn(trade, ranking, sign), `Places that ${verb} trade`];
  const shown = places.slice(0, most);
  return (
    <Section title={title} fold="open">
      <Segmented
        label={`Order of the places that ${verb}`}
        value={ranking}
        options={RANKINGS}
        onChange={(measure) => setWanted(TRADE_MEASURES.find((one) => one === measure))}
      />
      {places.length > 0 ? (
        <FigureTable
          label={title}
          header={['Place', ...TRADE_MEASURES.map((measure) => TRADE_LABELS[measure])]}
          rows={shown.map((place) => [
            place.name,
            ...TRADE_MEASURES.map((measure) => <Moved key={measure} count={place[measure]} />),
          ])}
          onPick={(row) => onPick(shown[row].id)}
        />
      ) : (
        <Hint>
          No place {verb}s {TRADE_LABELS[ranking].toLowerCase()}.
        </Hint>
      )}
      {standsFor >= 2 && (
        <Hint>
          In real people. One planned person’s choice moves up to {formatFigure(standsFor)}, so small changes may be
          luck.
        </Hint>
      )}
      {places.length > most && (
        <Button size="small" variant="ghost" onClick={() => setMost(most + MORE_ROWS)}>
          Show more of the {formatFigure(places.length)}
        </Button>
      )}
    </Section>
  );
}
