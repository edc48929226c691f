import { Plus } from 'lucide-react';
import { DialogTrigger } from 'react-aria-components';
import { CONTENT_TYPES, TYPE_GROUPS } from '../../../shared/content-types';
import type { TypeRule } from '../../../shared/sweep';
import { capitalised } from '../../../shared/text';
import { Button } from '../../ui/controls/button';
import { CATEGORY_LABELS } from '../../ui/categories';
import { Chip } from '../../ui/controls/chip';
import { Popover } from '../../ui/overlays/popover';
import { typeName } from '../describe';
import type { EditorProps } from './editor';
import { SearchPicker } from './search-picker';

const choice = (id: string, keywords: string) => ({ id, name: capitalised(typeName(id)), keywords });

const SECTIONS = [
  { title: 'Groups', choices: TYPE_GROUPS.map((group) => choice(group, CATEGORY_LABELS[group])) },
  ...TYPE_GROUPS.map((group) => ({
    title: CATEGORY_LABELS[group],
    choices: CONTENT_TYPES.filter((type) => type.group === group).map(({ id, extensions }) => ({
      ...choice(id, `${group} ${extensions.join(' ')}`),
      hint: id,
    })),
  })),
];

export function TypeEditor({ rule, onChange, validity }: EditorProps<TypeRule>) {
  const setValues = (values: string[]): void => onChange({ ...rule, values });
  return (
    <>
      <span className="muted">is one of</span>
      {/* The button comes first, so that the open picker does not move as types are added. */}
      <DialogTrigger>
        <Button icon={Plus} aria-describedby={validity('values')['aria-describedby']}>
          Choose types
        </Button>
        <Popover placement="bottom start" offset={4} maxHeight={400}>
          <SearchPicker
            label="Content types"
            searchLabel="Search types"
            whenNoneFound="No such type. A magic-number rule can match any bytes."
            sections={SECTIONS}
            chosen={rule.values}
            onChange={(chosen) => setValues(chosen === 'all' ? [...TYPE_GROUPS] : chosen)}
          />
        </Popover>
      </DialogTrigger>
      {rule.values.map((value, at) => (
        <Chip key={at} text={capitalised(typeName(value))} onRemove={() => setValues(rule.values.toSpliced(at, 1))} />
      ))}
    </>
  );
}
