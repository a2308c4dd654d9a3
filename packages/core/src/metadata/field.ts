/** A value in YAML or TOML metadata, with the line that it is on. Scalars stay text, exactly as typed. */
export type Field = TextField | ListField | MapField;

export interface TextField {
  readonly kind: "text";
  readonly line: number;
  readonly text: string;
  /** Written without quotes, so that `true` and `null` can mean more than their letters. */
  readonly bare: boolean;
}

export interface ListField {
  readonly kind: "list";
  readonly line: number;
  readonly items: readonly Field[];
}

export interface MapField {
  readonly kind: "map";
  readonly line: number;
  readonly entries: readonly FieldEntry[];
}

export interface FieldEntry {
  readonly key: string;
  readonly line: number;
  readonly value: Field;
}

/** Free-form data for templates. */
export type Value = string | boolean | null | readonly Value[] | Values;
export type Values = { readonly [key: string]: Value };

export function isEmpty(field: Field): boolean {
  return field.kind === "text" && (field.text.trim() === "" || (field.bare && /^(?:~|null)$/i.test(field.text)));
}

function toValue(field: Field): Value {
  if (field.kind === "list") return field.items.map(toValue);
  if (field.kind === "map") return toValues(field.entries);
  if (isEmpty(field)) return null;
  return field.bare && /^(?:true|false)$/i.test(field.text) ? field.text.toLowerCase() === "true" : field.text;
}

export function toValues(entries: readonly FieldEntry[]): Values {
  return Object.fromEntries(entries.map(({ key, value }) => [key, toValue(value)]));
}
