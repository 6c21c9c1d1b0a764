// Inngest refuses all of an app's functions if it cannot read one schedule, so schedules are held to its grammar at the start.
const FIELDS = [
  { name: 'minute', least: 0, most: 59 },
  { name: 'hour', least: 0, most: 23 },
  { name: 'day', least: 1, most: 31 },
  { name: 'month', least: 1, most: 12, words: 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ') },
  { name: 'weekday', least: 0, most: 6, words: 'sun mon tue wed thu fri sat'.split(' ') },
];

function fits(part: string, { least, most, words = [] }: (typeof FIELDS)[number]): boolean {
  const match = /^(?:[*?]|(\w+)(?:-(\w+))?)(?:\/0*[1-9]\d*)?$/.exec(part.toLowerCase());
  if (!match?.[1]) return Boolean(match);
  const numberOf = (text: string) => (/^\d+$/.test(text) ? Number(text) : least + words.indexOf(text));
  const [from, to] = [numberOf(match[1]), numberOf(match[2] ?? match[1])];
  return least <= from && from <= to && to <= most;
}

function isTimeZone(timeZone: string): boolean {
  try {
    // Inngest looks a zone up by its exact spelling.
    const known = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    return known === timeZone || known.toLowerCase() !== timeZone.toLowerCase();
  } catch {
    return false;
  }
}

/** Why Inngest would refuse a schedule, if it would. */
export function cronProblem(schedule: string): string | undefined {
  const parts = schedule.split(/\s+/);
  const zone = parts[0]!.startsWith('TZ=') ? parts.shift()!.slice(3) : undefined;
  if (parts.length !== FIELDS.length) return 'a cron expression, or "off"';
  if (zone !== undefined && zone !== 'Local' && !isTimeZone(zone))
    return `"${zone}" is no time zone such as Europe/Stockholm`;
  const at = FIELDS.findIndex((field, index) => !parts[index]!.split(',').every((part) => fits(part, field)));
  const field = FIELDS[at];
  return (
    field &&
    `the ${field.name} "${parts[at]}" must lie in ${field.least}-${field.most}${field.name === 'weekday' ? ', where Sunday is 0' : ''}`
  );
}
