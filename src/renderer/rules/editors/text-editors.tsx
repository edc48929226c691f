import { CaseSensitive } from 'lucide-react';
import type { ExtensionRule, MatchKind, NameRule, NeighbourRule, TextRule } from '../../../shared/sweep';
import { Select } from '../../ui/select';
import { MATCH_WORDS } from '../describe';
import type { EditorProps } from './editor';
import { ValueField } from './value-field';
import { ValuesField } from './values-field';

const EXAMPLES: Record<NameRule['rule'], Record<MatchKind, string>> = {
  name: {
    is: 'notes.txt',
    startsWith: 'IMG_',
    endsWith: '.bak',
    contains: 'invoice',
    glob: '*.{jpg,png}',
    regex: '^\\d{4}-',
  },
  path: {
    is: 'docs/notes.txt',
    startsWith: 'docs/',
    endsWith: '/notes.txt',
    contains: '/cache/',
    glob: '**/logs/*',
    regex: '^\\d{4}/',
  },
};

function CaseButton<Rule extends NameRule | TextRule>({ rule, onChange }: Omit<EditorProps<Rule>, 'validity'>) {
  return (
    <button
      type="button"
      className="button quiet icon-only case"
      aria-label="Match case"
      title="Match case"
      aria-pressed={rule.caseSensitive ?? false}
      onClick={() => onChange({ ...rule, caseSensitive: !rule.caseSensitive || undefined })}
    >
      <CaseSensitive />
    </button>
  );
}

export function NameEditor({ rule, onChange, validity }: EditorProps<NameRule>) {
  return (
    <>
      <Select
        label="How to match"
        value={rule.match}
        options={MATCH_WORDS}
        onChange={(match) => onChange({ ...rule, match })}
      />
      <ValuesField
        {...validity('values')}
        label={rule.rule === 'name' ? 'Name' : 'Path'}
        placeholder={`such as ${EXAMPLES[rule.rule][rule.match]}`}
        values={rule.values}
        onChange={(values) => onChange({ ...rule, values })}
      />
      <CaseButton rule={rule} onChange={onChange} />
    </>
  );
}

export function ExtensionEditor({ rule, onChange, validity }: EditorProps<ExtensionRule>) {
  return (
    <>
      <span className="muted">is one of</span>
      <ValuesField
        {...validity('values')}
        label="Extensions"
        placeholder="such as jpg, png, tar.gz"
        separator={/[\s,;]+/}
        values={rule.values}
        onChange={(values) => onChange({ ...rule, values })}
      />
    </>
  );
}

export function NeighbourEditor({ rule, onChange, validity }: EditorProps<NeighbourRule>) {
  return (
    <>
      <span className="muted">an item named</span>
      <ValuesField
        {...validity('values')}
        label="Names or globs"
        placeholder="such as package.json or *.csproj"
        values={rule.values}
        onChange={(values) => onChange({ ...rule, values })}
      />
    </>
  );
}

export function TextEditor({ rule, onChange, validity }: EditorProps<TextRule>) {
  return (
    <>
      <span className="muted">contains</span>
      <ValueField
        {...validity('value')}
        label="Text"
        className="wide"
        value={rule.value}
        onChange={(value) => onChange({ ...rule, value })}
      />
      <CaseButton rule={rule} onChange={onChange} />
    </>
  );
}
