// Imported share prices and exchange rates.
import { useState } from 'preact/hooks';
import type { Company } from '../../../domain/companies.js';
import type { PriceImport, RateImport, StoredRates } from '../../../domain/prices/imports.js';
import { get, post, remove } from '../../api.js';
import { number } from '../../figures.js';
import { reload, useData } from '../../state.js';
import { ActionButton, anyOf, DropZone, Empty, Select } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { List } from '../../ui/tables.js';
import { say } from '../../words.js';
import { ImportList, useImports } from './imports.js';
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
  const { data: held } = useData(() => get<StoredRates>('/rates'));
  const stored = ({ from, to }: RateImport) => say('rates_stored', { from, to });
  const { importAll, results, tell } = useImports<RateImport>('/rates', {
    usage: 'error_usage',
    replacedBy: ({ replaced }) => (replaced ? [say('replaces_rates', { replaced })] : []),
    outcomeOf: stored,
  });
  async function fetchRates(): Promise<void> {
    tell(stored(await post<RateImport>('/rates')));
    reload();
  }
  return (
    <>
      <h2>{say('exchange_rates')}</h2>
      <div class="bar">
        <span class="soft grow">{say('rates_explained')}</span>
        <ActionButton action={fetchRates}>{say('fetch_rates')}</ActionButton>
      </div>
      {held && (
        <p id="rates">
          {held.days
            ? say('rates_held', {
                days: held.days,
                from: held.from!,
                to: held.to!,
                currencies: held.currencies.join(', '),
              })
            : say('no_rates_yet')}
        </p>
      )}
      <DropZone onFiles={(files) => void importAll(files)}>{say('drop_rates')}</DropZone>
      {results}
    </>
  );
}

function pricesStored({ prices, companies, skipped }: PriceImport): string {
  const stored = say('prices_stored', { count: prices, companies: companies.join(', ') });
  return skipped.length
    ? `${stored} ${say('shares_skipped', { count: skipped.length, names: skipped.slice(0, 10).join(', ') })}`
    : stored;
}

export function Prices() {
  const loading = useData(() => get<Share[]>('/prices'));
  const { data: companies = [] } = useData(() => get<Company[]>('/companies'));
  const [[company, setCompany], [date, setDate]] = [useState(''), useState('')];
  const { importAll, results } = useImports<PriceImport>('/prices', {
    usage: 'error_prices',
    replacedBy: ({ replaced }) => replaced.map((own) => say('replaces_prices', { ...own })),
    outcomeOf: pricesStored,
  });
  async function send(files: File[]): Promise<void> {
    // A choice is for these files. Left standing, it would claim the next ones too.
    if (await importAll(files, { company, date })) [setCompany, setDate].forEach((set) => set(''));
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
      <DropZone onFiles={(files) => void send(files)}>{say('drop_prices')}</DropZone>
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
      <ImportList />
    </>
  );
}
