/** What the editor of every kind of rule gets. */
export interface EditorProps<Rule> {
  rule: Rule;
  /** Only name, path and text rules can be. It stays as it is unless `onChange` says otherwise. */
  isNegated: boolean;
  onChange: (rule: Rule, isNegated?: boolean) => void;
  /** The attributes that tie the field for one of the rule's keys to its message, if it has one. */
  validity: (key: string) => Validity;
}

export interface Validity {
  'aria-invalid'?: boolean;
  'aria-describedby'?: string;
}
