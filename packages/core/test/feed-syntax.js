/** Stands in for the feed writer's rules, which core cannot import. */
export const syntax = {
  isId: (text) => /^[a-z]+:\S+$/.test(text),
  isLink: (text) => !/[<>]/.test(text),
  isEmail: (text) => /^\S+@\S+$/.test(text),
  isLanguage: (text) => /^[a-z]+(?:-\w+)*$/i.test(text),
  isMediaType: (text) => /^\w+\/\w+$/.test(text),
};
