// Imported share prices and exchange rates.
import { useState } from 'preact/hooks';
import type { Company } from '../../../domain/companies.js';
import { get, post, postFile, remove } from '../../api.js';
import { errorText } from '../../errors.js';
import { number } from '../../figures.js';
import { reload, useData } from '../../state.js';
import { ActionButton, anyOf, DropZone, Empty, Select } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { List } from '../../ui/tables.js';
import { say, type Word } from '../../words.js';
import { RemoveButton } from './remove-button.js';

interface Share {
  company: string;
  share_class: string;
  prices: number;
  first_date: string;
  last_date: string;
  last_price: number;
  currency: string;
}

type Rates = { days: number; from: string; to: string };

/** Imports files one by one, and keeps a line on each. */
function useImports(usage: Word) {
  const [lines, setLines] = useState<{ text: string; isFailure?: boolean }[]>([]);
  async function importAll(files: File[], send: (file: File) => Promise<string>): Promise<void> {
    const done: typeof lines = [];
    for (const file of files) {
      setLines([...done, { text: `${file.name}: ${say('reading')}…` }]);
      done.push(
        await send(file).then(
          (text) => ({ text: `${file.name}: ${text}` }),
          (error: unknown) => ({ text: `${file.name}: ${errorText(error, usage)}`, isFailure: true }),
        ),
      );
    }
    setLines(done);
    reload();
  }
  const results = (
    <div aria-live="polite">
      {lines.map(({ text, isFailure }) => (
        <p class={isFailure ? 'error' : 'hint'}>{text}</p>
      ))}
    </div>
  );
  return { importAll, results, tell: (text: string) => setLines([{ text }]) };
}

function rowOf({ company, share_class, prices, first_date, last_date, last_price, currency }: Share) {
  const className = share_class === 'ordinary' ? say('ordinary_share') : share_class;
  const day = (name: 'from' | 'to', value: string) => (
    <label class="field">
      {say(`day_${name}`)}
      <input type="date" name={name} required defaultValue={value} />
    </label>
  );
  return {
    key: `${company} ${share_class} ${currency}`,
    cells: [
      <>
        {company} <span class="unit">{className}</span>
      </>,
      number(prices, 0),
      first_date,
      last_date,
      `${number(last_price, 2)} ${currency}`,
      <RemoveButton
        name={say('prices_of', { company })}
        action={(range) => remove('/prices', { company, class: share_class, ...range })}
      >
        {day('from', first_date)}
        {day('to', last_date)}
      </RemoveButton>,
    ],
  };
}

function ExchangeRates() {
  const { importAll, results, tell } = useImports('error_usage');
  const stored = (rates: Rates) => say('rates_stored', rates);
  return (
    <>
      <h2>{say('exchange_rates')}</h2>
      <div class="bar">
        <span class="soft grow">{say('rates_explained')}</span>
        <ActionButton action={async () => tell(stored(await post<Rates>('/rates')))}>{say('fetch_rates')}</ActionButton>
      </div>
      <DropZone
        onFiles={(files) => void importAll(files, async (file) => stored(await postFile<Rates>('/rates', file)))}
      >
        {say('drop_rates')}
      </DropZone>
      {results}
    </>
  );
}

export function Prices() {
  const loading = useData(() => get<Share[]>('/prices'));
  const { data: companies = [] } = useData(() => get<Company[]>('/companies'));
  const [[company, setCompany], [date, setDate]] = [useState(''), useState('')];
  const { importAll, results } = useImports('error_prices');
  async function send(file: File): Promise<string> {
    const result = await postFile<{ prices: number; companies: string[]; skipped: string[] }>('/prices', file, {
      company,
      date,
    });
    const stored = say('prices_stored', { count: result.prices, companies: result.companies.join(', ') });
    return result.skipped.length
      ? `${stored} ${say('shares_skipped', { count: result.skipped.length, names: result.skipped.slice(0, 10).join(', ') })}`
      : stored;
  }
  return (
    <>
      <div class="bar">
        <span class="soft grow">{say('prices_explained')}</span>
        <Select
          label={say('company')}
          options={anyOf(
            say('company_by_file'),
            companies.map(({ name }) => name),
          )}
          value={company}
          onChange={setCompany}
        />
        <label class="check">
          {say('price_date')}
          <input
            type="date"
            title={say('day_if_none')}
            value={date}
            onInput={({ currentTarget }) => setDate(currentTarget.value)}
          />
        </label>
      </div>
      <DropZone onFiles={(files) => void importAll(files, send)}>{say('drop_prices')}</DropZone>
      {results}
      <Loaded from={loading}>
        {(shares) =>
          shares.length ? (
            <List
              id="prices"
              columns={[
                [say('company')],
                [say('days'), 'number wide'],
                [say('day_from'), 'wide'],
                [say('day_to'), 'unbroken'],
                [say('last_price'), 'number'],
                ['', 'number'],
              ]}
              rows={shares.map(rowOf)}
            />
          ) : (
            <Empty>{say('no_prices_yet')}</Empty>
          )
        }
      </Loaded>
      <ExchangeRates />
    </>
  );
}
