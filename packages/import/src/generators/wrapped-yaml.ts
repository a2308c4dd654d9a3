const WRAPPED_VALUE = /^([\w-]+:[ \t]+)("(?:\\[\s\S]|[^"\\])*"|'(?:''|[^'])*'|\[[^[\]]*\])(?=[ \t]*$)/gm;

/**
 * Indents the later lines of each quoted or bracketed value. YAML requires that, but the parsers of Ruby and Go do not,
 * so real posts go without. The number of lines stays the same.
 */
export function indentWrappedValues(yaml: string): string {
  return yaml.replace(WRAPPED_VALUE, (_, key: string, value: string) => key + value.replaceAll("\n", "\n "));
}
