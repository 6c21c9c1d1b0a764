// Choices that several views keep in the address.
import { groupLabel } from '../../domain/sectors.js';
import { change, place } from '../place.js';
import { language, say } from '../words.js';
import { anyOf, type Options, Select } from './controls.js';

/** A choice that is one of the address's parameters. */
export const Picker = (props: { name: string; label: string; options: Options; fallback?: string }) => (
  <Select
    label={props.label}
    options={props.options}
    value={place.use().params[props.name] ?? props.fallback}
    onChange={(value) => change({ [props.name]: value || undefined })}
  />
);

export function GroupPicker({ groups }: { groups: string[] }) {
  const named: Options = groups.map((group) => [group, groupLabel(group, language())]);
  return groups.length ? (
    <Picker name="group" label={say('group')} options={[['', say('all_companies')], ...named]} />
  ) : null;
}

export const QuarterPicker = ({ quarters }: { quarters: string[] }) => (
  <Picker name="period" label={say('quarter')} options={anyOf(say('latest_report'), quarters)} />
);
