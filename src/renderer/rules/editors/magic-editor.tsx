import { Pipette } from 'lucide-react';
import { useState } from 'react';
import { MAGIC_PRESETS, presetsOf, ruleFor } from '../../../shared/magic-presets';
import type { MagicRule } from '../../../shared/sweep';
import { formatHex } from '../../../shared/values/hex';
import { Button } from '../../ui/controls/button';
import { Select } from '../../ui/controls/select';
import type { EditorProps } from './editor';
import { SampleDialog } from './sample-dialog';
import { ValueField } from './value-field';

const PRESET_OPTIONS = {
  '': 'Custom bytes',
  ...Object.fromEntries(
    MAGIC_PRESETS.toSorted((a, b) => a.label.localeCompare(b.label)).map(({ label, hex, text, offset }) => [
      label,
      `${label} — ${text ? `“${text}”` : hex} at ${offset}`,
    ]),
  ),
};

export function MagicEditor({ rule, onChange, validity }: EditorProps<MagicRule>) {
  const [isSampling, setSampling] = useState(false);
  // Two formats can share their bytes, and the one that was picked should stay shown.
  const [picked, setPicked] = useState('');
  const form = rule.text === undefined ? 'hex' : 'text';
  const fitting = presetsOf(rule);
  const preset = fitting.find(({ label }) => label === picked) ?? fitting[0];

  const pickPreset = (label: string): void => {
    const found = MAGIC_PRESETS.find((it) => it.label === label);
    setPicked(label);
    onChange(found ? ruleFor(found) : { rule: 'magic', hex: '', offset: 0 });
  };
  // The same characters would mean other bytes, so text is converted, and hex is kept only where a preset has its text.
  const setForm = (next: 'hex' | 'text'): void =>
    onChange({
      rule: 'magic',
      offset: rule.offset,
      ...(next === 'hex' ? { hex: formatHex(new TextEncoder().encode(rule.text)) } : { text: preset?.text ?? '' }),
    });

  return (
    <>
      <Select<string>
        label="Preset"
        className="preset"
        value={preset?.label ?? ''}
        options={PRESET_OPTIONS}
        onChange={pickPreset}
      />
      <Select label="Written as" value={form} options={{ hex: 'hex', text: 'text' }} onChange={setForm} />
      <ValueField
        {...validity(form)}
        label="Bytes"
        className="wide mono"
        placeholder={form === 'hex' ? 'CA FE ?? BE' : 'ustar'}
        value={rule[form]}
        onChange={(value) => onChange({ ...rule, [form]: value })}
      />
      <span className="labelled">
        <span className="muted">at</span>
        <ValueField
          {...validity('offset')}
          label="Offset"
          className="tiny"
          placeholder="0"
          value={rule.offset}
          onChange={(offset) => onChange({ ...rule, offset: offset || undefined })}
        />
      </span>
      <Button look="link" icon={Pipette} aria-label="Take from a file" onPress={() => setSampling(true)}>
        <span className="when-wide">Take from a file</span>
      </Button>
      {isSampling && <SampleDialog onTake={onChange} onClose={() => setSampling(false)} />}
    </>
  );
}
