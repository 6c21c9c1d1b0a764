// What kind of property a company mostly owns. A sector serves as a group beside the user's own.
import { UsageError } from './errors.js';
import { fold, type Language, slugOf } from './text.js';

const NAMES = {
  offices: { en: 'Offices', sv: 'Kontor' },
  residential: { en: 'Residential', sv: 'Bostäder' },
  logistics: { en: 'Logistics and industrial', sv: 'Logistik och industri' },
  community: { en: 'Community', sv: 'Samhällsfastigheter' },
  retail: { en: 'Retail', sv: 'Handel' },
  hotels: { en: 'Hotels', sv: 'Hotell' },
  diversified: { en: 'Diversified', sv: 'Blandat' },
  developers: { en: 'Developers', sv: 'Utvecklare' },
};
export type SectorKey = keyof typeof NAMES;
export const SECTORS = Object.keys(NAMES) as SectorKey[];
export const NO_SECTOR = 'none';

interface Grouped {
  groups: string[];
  sector: SectorKey | null;
}

export const sectorName = (sector: SectorKey, language: Language): string => NAMES[sector][language];

/** The sector with this key, or this name in either language. A name's first or last word will do. */
export function sectorNamed(typed: string): SectorKey | undefined {
  const forms = (name: string) => [name, name.split(' ')[0]!, name.split(' ').at(-1)!];
  const slug = slugOf(typed).replace(/-sector$/, '');
  return SECTORS.find((key) => [key, ...Object.values(NAMES[key]).flatMap(forms)].map(slugOf).includes(slug));
}

/** The sector that a user gives a company. Null takes it away. */
export function chosenSector(typed: string): SectorKey | null {
  const sector = slugOf(typed) === NO_SECTOR ? null : sectorNamed(typed);
  if (sector !== undefined) return sector;
  throw new UsageError(`"${typed}" is not a sector. Write ${SECTORS.join(', ')} or ${NO_SECTOR}.`);
}

/** What each sector is called as a group. A user's group keeps its name, and the sector is then "offices (sector)". */
export function sectorGroups(companies: Grouped[]): Record<SectorKey, string> {
  const taken = new Set(companies.flatMap(({ groups }) => groups).map(fold));
  const names = SECTORS.map((key) => [key, taken.has(key) ? `${key} (sector)` : key]);
  return Object.fromEntries(names) as Record<SectorKey, string>;
}

/** A group as it is shown. A sector's key gives way to its name. */
export const groupLabel = (group: string, language: Language): string =>
  Object.hasOwn(NAMES, group) ? sectorName(group as SectorKey, language) : group;

/** All the companies, each with its sector among its groups. They are for reading, and must not be stored. */
export function withSectorGroups<T extends Grouped>(companies: T[]): T[] {
  const names = sectorGroups(companies);
  return companies.map((own) => (own.sector ? { ...own, groups: [...own.groups, names[own.sector]] } : own));
}
