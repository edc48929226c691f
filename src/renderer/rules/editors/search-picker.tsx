import './search-picker.css';
import { Check, Search } from 'lucide-react';
import {
  Autocomplete,
  Dialog,
  Header,
  Input,
  ListBox,
  ListBoxItem,
  ListBoxSection,
  TextField,
} from 'react-aria-components';
import { foldCaseAndAccents } from '../../../shared/values/fold';

export interface Choice {
  id: string;
  name: string;
  /** Shown beside the name. */
  hint?: string;
  /** Further words by which it is found. */
  keywords: string;
}

interface SearchPickerProps {
  label: string;
  searchLabel: string;
  whenNoneFound: string;
  sections: { title: string; choices: Choice[] }[];
  chosen: string[];
  onChange: (chosen: string[] | 'all') => void;
}

const hasEveryWord = (text: string, typed: string): boolean =>
  foldCaseAndAccents(typed)
    .split(/\s+/)
    .every((word) => foldCaseAndAccents(text).includes(word.replace(/^\*?\./, '')));

/** What a popover holds in order to choose several out of many. */
export function SearchPicker({ label, searchLabel, whenNoneFound, sections, chosen, onChange }: SearchPickerProps) {
  return (
    <Dialog className="search-picker" aria-label={label}>
      <Autocomplete filter={hasEveryWord}>
        <TextField className="field search" aria-label={searchLabel} autoFocus>
          <Search />
          <Input role="combobox" aria-expanded placeholder="Search by name or extension" />
        </TextField>
        <ListBox
          className="menu"
          aria-label={label}
          selectionMode="multiple"
          escapeKeyBehavior="none"
          selectedKeys={chosen}
          onSelectionChange={(keys) => onChange(keys === 'all' ? keys : [...keys].map(String))}
          renderEmptyState={() => <p className="muted">{whenNoneFound}</p>}
        >
          {sections.map(({ title, choices }) => (
            <ListBoxSection key={title}>
              <Header className="caption">{title}</Header>
              {choices.map(({ id, name, hint, keywords }) => (
                <ListBoxItem
                  key={id}
                  id={id}
                  className="menu-item choice"
                  textValue={`${name} ${hint ?? ''} ${keywords}`}
                  aria-label={name}
                >
                  <Check />
                  {name}
                  {hint && <kbd className="truncate">{hint}</kbd>}
                </ListBoxItem>
              ))}
            </ListBoxSection>
          ))}
        </ListBox>
      </Autocomplete>
    </Dialog>
  );
}
