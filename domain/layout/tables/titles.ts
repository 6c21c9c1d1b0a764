import type { Table } from '../types.js';

type Titled = Pick<Table, 'title'>;

/** The lines of a table's title, from the one that stands right on top of it and upwards. */
export const titlesNearestFirst = ({ title }: Titled): string[] => title.split('\n').reverse();

/** The line of its title that stands right on top of a table. It is empty if there is no title. */
export const nearestTitle = (table: Titled): string => titlesNearestFirst(table)[0]!;
