import { Check, Plus, Search } from 'lucide-react';
import {
  Autocomplete,
  Dialog,
  DialogTrigger,
  Header,
  Input,
  ListBox,
  ListBoxItem,
  ListBoxSection,
  TextField,
  useFilter,
} from 'react-aria-components';
import { CONTENT_TYPES, TYPE_GROUPS } from '../../../shared/content-types';
import type { TypeRule } from '../../../shared/sweep';
import { capitalised } from '../../../shared/text';
import { Button } from '../../ui/button';
import { CATEGORY_LABELS } from '../../ui/categories';
import { Chip } from '../../ui/chip';
import { Popover } from '../../ui/popover';
import { typeName } from '../describe';
import type { EditorProps } from './editor';

function TypeOption({ id, keywords, hint }: { id: string; keywords: string; hint?: string }) {
  const name = capitalised(typeName(id));
  return (
    <ListBoxItem id={id} className="menu-item type-option" textValue={`${name} ${id} ${keywords}`} aria-label={name}>
      <Check />
      {name}
      {hint && <kbd>{hint}</kbd>}
    </ListBoxItem>
  );
}

function TypePicker({ values, onChange }: { values: string[]; onChange: (values: string[]) => void }) {
  const filter = useFilter({ sensitivity: 'base' });
  return (
    <Dialog className="type-picker" aria-label="Content types">
      <Autocomplete filter={(text, typed) => filter.contains(text, typed.trim().replace(/^\*?\./, ''))}>
        <TextField className="field search" aria-label="Search types" autoFocus>
          <Search />
          <Input role="combobox" aria-expanded placeholder="Search by name or extension" />
        </TextField>
        <ListBox
          className="menu"
          aria-label="Content types"
          selectionMode="multiple"
          escapeKeyBehavior="none"
          selectedKeys={values}
          onSelectionChange={(keys) => onChange(keys === 'all' ? [...TYPE_GROUPS] : [...keys].map(String))}
          renderEmptyState={() => <p className="muted">No such type. A magic-number rule can match any bytes.</p>}
        >
          <ListBoxSection>
            <Header className="caption">Groups</Header>
            {TYPE_GROUPS.map((group) => (
              <TypeOption key={group} id={group} keywords={CATEGORY_LABELS[group]} />
            ))}
          </ListBoxSection>
          {TYPE_GROUPS.map((group) => (
            <ListBoxSection key={group}>
              <Header className="caption">{CATEGORY_LABELS[group]}</Header>
              {CONTENT_TYPES.filter((type) => type.group === group).map(({ id, extensions }) => (
                <TypeOption key={id} id={id} keywords={`${group} ${extensions.join(' ')}`} hint={id} />
              ))}
            </ListBoxSection>
          ))}
        </ListBox>
      </Autocomplete>
    </Dialog>
  );
}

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
          <TypePicker values={rule.values} onChange={setValues} />
        </Popover>
      </DialogTrigger>
      {rule.values.map((value, at) => (
        <Chip key={at} text={capitalised(typeName(value))} onRemove={() => setValues(rule.values.toSpliced(at, 1))} />
      ))}
    </>
  );
}
