import { place } from '../../place.js';
import { Head, Tabs } from '../../ui/controls.js';
import { say } from '../../words.js';
import { Groups } from './groups.js';
import { Library } from './library.js';
import { Prices } from './prices.js';
import { Sectors } from './sectors.js';

const PARTS = { prices: Prices, groups: Groups, sectors: Sectors, library: Library };
const KEYS = Object.keys(PARTS) as (keyof typeof PARTS)[];

export function ManageView() {
  const { params } = place.use();
  const tab = KEYS.find((key) => key === params.tab) ?? 'prices';
  const Part = PARTS[tab];
  return (
    <>
      <Head title={say('manage')} />
      <Tabs label={say('manage')} tabs={KEYS.map((key) => [key, say(key)])} current={tab} />
      <Part />
    </>
  );
}
