/** What the editor of every kind of rule gets. */
export interface EditorProps<Rule> {
  rule: Rule;
  onChange: (rule: Rule) => void;
  /** The attributes that tie the field for one of the rule's keys to its message, if it has one. */
  validity: (key: string) => Validity;
}

export interface Validity {
  'aria-invalid'?: boolean;
  'aria-describedby'?: string;
}
